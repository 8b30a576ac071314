/** The Gradle plugin. Builds use its {@code smarty4j} block and the names of its tasks. */
@NullMarked
package io.github.smarty4j.gradle;

import org.jspecify.annotations.NullMarked;
