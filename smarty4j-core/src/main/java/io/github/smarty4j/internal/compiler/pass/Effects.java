package io.github.smarty4j.internal.compiler.pass;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import java.util.Collection;

/** Finds out what expressions may do besides giving their values. */
public final class Effects extends TreeScanner {
    private boolean assigns;
    private boolean prints;

    private Effects() {}

    public static boolean mayAssign(Collection<Expr> exprs) {
        Effects effects = new Effects();
        effects.scan(exprs);
        return effects.assigns;
    }

    /**
     * Tells whether they may print, as {@code var_dump} does and any plugin that has the context could. One that writes its
     * result is taken to print nothing else.
     */
    public static boolean mayPrint(Collection<Expr> exprs) {
        Effects effects = new Effects();
        effects.scan(exprs);
        return effects.prints;
    }

    @Override
    protected void node(Node node) {
        assigns |= !(node instanceof Node.Text || node instanceof Node.Print || node instanceof Node.If);
        prints |= !(node instanceof Node.Text || node instanceof Node.Print || node instanceof Node.If);
        super.node(node);
    }

    @Override
    protected void expr(Expr expr) {
        assigns |=
                expr instanceof Expr.Assignment || expr instanceof Expr.Increment || expr instanceof Expr.BlockContent;
        if (expr instanceof Expr.Modify modify && modify.plugin() != null) {
            prints |= modify.plugin().takesContext() && !modify.plugin().writesText();
        }
        super.expr(expr);
    }
}
