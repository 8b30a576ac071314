/** Includes, inheritance and template functions. */
@NullMarked
package io.github.smarty4j.internal.runtime.compose;

import org.jspecify.annotations.NullMarked;
