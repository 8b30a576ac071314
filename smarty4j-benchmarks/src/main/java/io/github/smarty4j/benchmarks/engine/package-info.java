/** Each engine in its fastest configuration that still escapes HTML. */
@NullMarked
package io.github.smarty4j.benchmarks.engine;

import org.jspecify.annotations.NullMarked;
