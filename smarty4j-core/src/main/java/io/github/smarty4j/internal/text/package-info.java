/** Bytes, UTF-8, HTML's special characters and spelling suggestions. */
@NullMarked
package io.github.smarty4j.internal.text;

import org.jspecify.annotations.NullMarked;
