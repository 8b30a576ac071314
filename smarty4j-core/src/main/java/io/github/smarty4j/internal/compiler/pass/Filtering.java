package io.github.smarty4j.internal.compiler.pass;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Rewriter;
import io.github.smarty4j.internal.runtime.site.FilteredPrint;
import io.github.smarty4j.plugin.PostFilter;
import io.github.smarty4j.plugin.VariableFilter;
import java.util.List;

/** Runs post-filters over fixed text, and sends each printed value through the variable filters. */
public final class Filtering extends Rewriter {
    private final List<PostFilter> postFilters;
    private final List<VariableFilter> variableFilters;
    private final boolean escape;
    private final String template;

    public Filtering(
            List<PostFilter> postFilters, List<VariableFilter> variableFilters, boolean escape, String template) {
        this.postFilters = postFilters;
        this.variableFilters = variableFilters;
        this.escape = escape;
        this.template = template;
    }

    @Override
    protected Node node(Node node) {
        if (node instanceof Node.Text fixed) {
            String text = fixed.text();
            for (PostFilter filter : postFilters) {
                text = filter.filter(text, template);
            }
            return new Node.Text(text, node.at());
        }
        if (node instanceof Node.Print print && print.filtered() && !variableFilters.isEmpty()) {
            Expr value = print.value() instanceof Expr.Trusted trusted ? trusted.value() : print.value();
            if (!(value instanceof Expr.BlockContent)) {
                FilteredPrint handler =
                        new FilteredPrint(variableFilters, escape && !(print.value() instanceof Expr.Trusted));
                return new Node.Delegate(handler, List.of(expr(value)), List.of(), node.at());
            }
        }
        return super.node(node);
    }
}
