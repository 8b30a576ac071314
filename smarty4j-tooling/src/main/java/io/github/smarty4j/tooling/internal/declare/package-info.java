/** Writes the types that a run has recorded into templates, as declarations. */
@NullMarked
package io.github.smarty4j.tooling.internal.declare;

import org.jspecify.annotations.NullMarked;
