/** The page's buffer, and the escapers that write to it. */
@NullMarked
package io.github.smarty4j.internal.runtime.output;

import org.jspecify.annotations.NullMarked;
