/** Passes over the tree. Each answers one question, or rewrites one kind of node. */
@NullMarked
package io.github.smarty4j.internal.compiler.pass;

import org.jspecify.annotations.NullMarked;
