/** Twins of common built-ins that write their result straight to the page. */
@NullMarked
package io.github.smarty4j.internal.builtin.printing;

import org.jspecify.annotations.NullMarked;
