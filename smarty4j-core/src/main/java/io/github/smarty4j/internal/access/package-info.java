/** The way into the engine for this project's other modules. */
@NullMarked
package io.github.smarty4j.internal.access;

import org.jspecify.annotations.NullMarked;
