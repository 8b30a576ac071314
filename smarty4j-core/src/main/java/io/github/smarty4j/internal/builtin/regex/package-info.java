/** PHP's regular expressions, translated to run on {@link java.util.regex} within a render's budget. */
@NullMarked
package io.github.smarty4j.internal.builtin.regex;

import org.jspecify.annotations.NullMarked;
