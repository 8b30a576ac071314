/** The Maven goals. They have no Java API. */
@NullMarked
package io.github.smarty4j.maven;

import org.jspecify.annotations.NullMarked;
