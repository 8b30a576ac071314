/** Java's members and their names, with no regard to what a template may do. */
@NullMarked
package io.github.smarty4j.internal.bind.reflect;

import org.jspecify.annotations.NullMarked;
