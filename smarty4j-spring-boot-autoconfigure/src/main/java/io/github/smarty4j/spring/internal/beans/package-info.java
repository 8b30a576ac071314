/** Finds the beans that extend the engine. */
@NullMarked
package io.github.smarty4j.spring.internal.beans;

import org.jspecify.annotations.NullMarked;
