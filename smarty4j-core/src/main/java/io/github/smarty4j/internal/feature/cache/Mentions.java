package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Rewriter;
import io.github.smarty4j.internal.registry.Registrations;
import org.jspecify.annotations.Nullable;

/** Tells quickly whether a template has anything to do with caching. Most have not, and skip the other passes. */
final class Mentions extends Rewriter {
    private final Registrations registrations;
    private boolean found;

    private Mentions(Registrations registrations) {
        this.registrations = registrations;
    }

    static boolean caching(Document document, Registrations registrations) {
        Mentions mentions = new Mentions(registrations);
        mentions.nodes(document.body());
        return mentions.found;
    }

    @Override
    protected Node node(Node node) {
        found |= node instanceof Node.Nocache
                || node instanceof Node.MakeNocache
                || node instanceof Node.Cache
                || node instanceof Node.Insert
                || (node instanceof Node.Include include && !include.caching().isEmpty())
                || (node instanceof Node.Tag tag
                        && isSpecial(
                                tag.body() == null
                                        ? registrations.function(tag.name())
                                        : registrations.block(tag.name())));
        return found ? node : super.node(node);
    }

    @Override
    protected Expr expr(Expr expr) {
        found |= expr instanceof Expr.Reserved
                || (expr instanceof Expr.Modify modify && isSpecial(registrations.modifier(modify.name())));
        return found ? expr : super.expr(expr);
    }

    private static boolean isSpecial(@Nullable Plugin plugin) {
        return plugin != null && (!plugin.cacheable() || !plugin.cacheFor().isEmpty());
    }
}
