/** The command that runs the benchmarks and judges their figures. */
@NullMarked
package io.github.smarty4j.benchmarks;

import org.jspecify.annotations.NullMarked;
