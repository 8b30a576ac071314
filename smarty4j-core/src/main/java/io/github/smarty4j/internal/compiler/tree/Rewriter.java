package io.github.smarty4j.internal.compiler.tree;

import io.github.smarty4j.TemplateSyntaxException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks a tree in the order in which it runs, and builds a copy. A pass overrides {@link #node} or {@link #expr} for
 * what it cares about, and calls the inherited method to go further down.
 */
public class Rewriter {
    private @Nullable Diagnostics diagnostics;

    /** Rewrites a template. A node at which the pass throws a syntax error is reported, and left out. */
    public Document rewrite(Document document) {
        diagnostics = document.diagnostics();
        return document.with(nodes(document.body()));
    }

    public List<Node> nodes(List<Node> nodes) {
        List<Node> rewritten = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            try {
                add(node, rewritten);
            } catch (TemplateSyntaxException e) {
                if (diagnostics == null) {
                    throw e;
                }
                diagnostics.error(e, node.at());
            }
        }
        return rewritten;
    }

    /** Override this to replace a node with none or several. */
    protected void add(Node node, List<Node> rewritten) {
        rewritten.add(node(node));
    }

    protected Node node(Node node) {
        return node.withParts(this);
    }

    protected Expr expr(Expr expr) {
        return expr.withParts(this);
    }

    /** Rewrites a variable that must stay one, such as the target of an assignment. */
    protected Expr.Variable target(Expr.Variable variable) {
        return variable.withParts(this);
    }

    /** Rewrites a modifier of {@code {setfilter}}, which must stay one. */
    protected Expr.Modify filter(Expr.Modify filter) {
        return filter.withParts(this);
    }

    protected final List<Expr> exprs(List<Expr> exprs) {
        List<Expr> rewritten = new ArrayList<>(exprs.size());
        for (Expr expr : exprs) {
            rewritten.add(expr(expr));
        }
        return rewritten;
    }

    protected final List<Argument> arguments(List<Argument> arguments) {
        List<Argument> rewritten = new ArrayList<>(arguments.size());
        for (Argument argument : arguments) {
            rewritten.add(new Argument(argument.name(), expr(argument.value()), argument.at()));
        }
        return rewritten;
    }

    protected final @Nullable Expr optional(@Nullable Expr expr) {
        return expr == null ? null : expr(expr);
    }

    final @Nullable List<Node> optional(@Nullable List<Node> nodes) {
        return nodes == null ? null : nodes(nodes);
    }

    static List<Tree> partsOf(Tree tree) {
        Collector collector = new Collector();
        tree.withParts(collector);
        return collector.parts;
    }

    private static final class Collector extends Rewriter {
        final List<Tree> parts = new ArrayList<>();

        @Override
        protected Node node(Node node) {
            return kept(node);
        }

        @Override
        protected Expr expr(Expr expr) {
            return kept(expr);
        }

        @Override
        protected Expr.Variable target(Expr.Variable variable) {
            return kept(variable);
        }

        @Override
        protected Expr.Modify filter(Expr.Modify filter) {
            return kept(filter);
        }

        private <T extends Tree> T kept(T part) {
            parts.add(part);
            return part;
        }
    }
}
