package io.github.smarty4j.internal.compiler.tree;

/**
 * Walks a tree without changing it. A pass overrides {@link #node} or {@link #expr} for what it cares about, and calls
 * the inherited method to go further down.
 */
public class TreeScanner {

    public final void scan(Iterable<? extends Tree> trees) {
        for (Tree tree : trees) {
            if (tree instanceof Node node) {
                node(node);
            } else {
                expr((Expr) tree);
            }
        }
    }

    protected void node(Node node) {
        scan(node.children());
    }

    protected void expr(Expr expr) {
        scan(expr.children());
    }
}
