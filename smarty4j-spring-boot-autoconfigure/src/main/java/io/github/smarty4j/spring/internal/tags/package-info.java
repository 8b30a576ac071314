/** The tags that Spring applications get unasked: links, messages, forms and Spring Security. */
@NullMarked
package io.github.smarty4j.spring.internal.tags;

import org.jspecify.annotations.NullMarked;
