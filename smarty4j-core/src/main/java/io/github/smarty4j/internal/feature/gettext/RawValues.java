package io.github.smarty4j.internal.feature.gettext;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Rewriter;

/**
 * Keeps auto-escaping from the values in the body of a {@code {t}}, which escapes the whole of it. It enters only tags
 * whose output is sure to go to that body, and so no capture, function or plugin.
 */
final class RawValues extends Rewriter {
    @Override
    protected Node node(Node node) {
        if (node instanceof Node.Print print) {
            return new Node.Print(new Expr.Trusted(print.value(), print.at()), print.filtered(), print.at());
        }
        return printsInPlace(node) ? super.node(node) : node;
    }

    @Override
    protected Expr expr(Expr expr) {
        return expr;
    }

    private static boolean printsInPlace(Node node) {
        return node instanceof Node.If
                || node instanceof Node.Switch
                || node instanceof Node.Loop
                || node instanceof Node.Nocache
                || node instanceof Node.SetFilter;
    }
}
