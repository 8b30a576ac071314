/** The way into the engine for the tooling, which examines templates and traces their output. */
@NullMarked
package io.github.smarty4j.internal.access;

import org.jspecify.annotations.NullMarked;
