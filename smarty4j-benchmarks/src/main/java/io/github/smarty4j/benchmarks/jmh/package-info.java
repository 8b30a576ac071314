/** The JMH benchmarks. Each checks its output before and after it is measured. */
@NullMarked
package io.github.smarty4j.benchmarks.jmh;

import org.jspecify.annotations.NullMarked;
