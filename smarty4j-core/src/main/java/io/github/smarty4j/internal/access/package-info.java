/** The way into the engine for the tooling, which examines templates and does not render them. */
@NullMarked
package io.github.smarty4j.internal.access;

import org.jspecify.annotations.NullMarked;
