/** Turns the text of templates and config files into trees. */
@NullMarked
package io.github.smarty4j.internal.compiler.syntax;

import org.jspecify.annotations.NullMarked;
