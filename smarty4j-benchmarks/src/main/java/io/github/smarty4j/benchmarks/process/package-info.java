/** Programs that are measured in a JVM of their own, outside JMH. */
@NullMarked
package io.github.smarty4j.benchmarks.process;

import org.jspecify.annotations.NullMarked;
