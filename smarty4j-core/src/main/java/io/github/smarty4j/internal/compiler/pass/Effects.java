package io.github.smarty4j.internal.compiler.pass;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import java.util.Collection;

/** Finds out whether expressions may assign a variable while they are computed. */
public final class Effects extends Rewriter {
    private boolean assigns;

    private Effects() {}

    public static boolean mayAssign(Collection<Expr> exprs) {
        Effects effects = new Effects();
        for (Expr expr : exprs) {
            effects.expr(expr);
        }
        return effects.assigns;
    }

    @Override
    protected Node node(Node node) {
        assigns |= !(node instanceof Node.Text || node instanceof Node.Print || node instanceof Node.If);
        return assigns ? node : super.node(node);
    }

    @Override
    protected Expr expr(Expr expr) {
        assigns |=
                expr instanceof Expr.Assignment || expr instanceof Expr.Increment || expr instanceof Expr.BlockContent;
        return assigns ? expr : super.expr(expr);
    }
}
