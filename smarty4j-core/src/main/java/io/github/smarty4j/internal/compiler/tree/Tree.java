package io.github.smarty4j.internal.compiler.tree;

import java.util.List;

/** A node or an expression. */
public sealed interface Tree permits Node, Expr {

    Position at();

    /** Returns a copy with each direct part rewritten. This is the one place that lists a kind's parts. */
    Tree withParts(Rewriter by);

    /** The nodes and expressions directly within, in the order in which they run. An assigned variable is one. */
    default List<Tree> children() {
        return Rewriter.partsOf(this);
    }
}
