package io.github.smarty4j.internal.compiler.pass;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Rewriter;
import java.util.ArrayList;
import java.util.List;

/** Applies {@code default_modifiers} and {@code {setfilter}}, which replaces them, to the print tags that they cover. */
public final class DefaultModifiers extends Rewriter {
    private List<Expr.Modify> active;

    /** Takes the default modifiers, each without its first argument. */
    public DefaultModifiers(List<Expr.Modify> defaults) {
        this.active = defaults;
    }

    @Override
    protected void add(Node node, List<Node> rewritten) {
        if (node instanceof Node.SetFilter scope) {
            List<Expr.Modify> outer = active;
            active = scope.filters();
            rewritten.addAll(nodes(scope.body()));
            active = outer;
        } else {
            super.add(node, rewritten);
        }
    }

    @Override
    protected Node node(Node node) {
        if (!(node instanceof Node.Print print) || !print.filtered() || print.value() instanceof Expr.BlockContent) {
            return super.node(node);
        }
        Expr value = expr(print.value());
        for (Expr.Modify filter : active) {
            List<Argument> args = new ArrayList<>();
            args.add(new Argument(null, value, print.at()));
            args.addAll(filter.args());
            value = new Expr.Modify(filter.name(), args, filter.form(), filter.plugin(), print.at());
        }
        return new Node.Print(value, true, print.at());
    }
}
