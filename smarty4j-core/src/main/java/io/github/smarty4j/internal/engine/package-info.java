/** Finds, compiles, keeps and reloads templates, and runs each render. */
@NullMarked
package io.github.smarty4j.internal.engine;

import org.jspecify.annotations.NullMarked;
