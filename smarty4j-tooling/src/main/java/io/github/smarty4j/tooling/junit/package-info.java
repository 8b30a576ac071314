/** Runs the recordings of a PHP site as JUnit 5 tests. */
@NullMarked
package io.github.smarty4j.tooling.junit;

import org.jspecify.annotations.NullMarked;
