/** The engine: build a {@link io.github.smarty4j.Smarty}, then render templates with it. */
@NullMarked
package io.github.smarty4j;

import org.jspecify.annotations.NullMarked;
