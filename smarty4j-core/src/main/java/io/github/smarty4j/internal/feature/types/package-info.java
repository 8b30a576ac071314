/** Records the types of the variables that templates are given, so that a tool can declare them. */
@NullMarked
package io.github.smarty4j.internal.feature.types;

import org.jspecify.annotations.NullMarked;
