/** Figures, targets, and their forms in Markdown and SVG. */
@NullMarked
package io.github.smarty4j.benchmarks.report;

import org.jspecify.annotations.NullMarked;
