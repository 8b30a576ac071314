/** A parsed template, as immutable records with positions. */
@NullMarked
package io.github.smarty4j.internal.compiler.tree;

import org.jspecify.annotations.NullMarked;
