package io.github.smarty4j.internal.compiler.pass;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import java.util.Collection;

/** Finds out whether expressions may assign a variable while they are computed. */
public final class Effects extends TreeScanner {
    private boolean assigns;

    private Effects() {}

    public static boolean mayAssign(Collection<Expr> exprs) {
        Effects effects = new Effects();
        effects.scan(exprs);
        return effects.assigns;
    }

    @Override
    protected void node(Node node) {
        assigns |= !(node instanceof Node.Text || node instanceof Node.Print || node instanceof Node.If);
        super.node(node);
    }

    @Override
    protected void expr(Expr expr) {
        assigns |=
                expr instanceof Expr.Assignment || expr instanceof Expr.Increment || expr instanceof Expr.BlockContent;
        super.expr(expr);
    }
}
