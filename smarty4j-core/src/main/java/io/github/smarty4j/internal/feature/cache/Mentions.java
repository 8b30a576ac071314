package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import org.jspecify.annotations.Nullable;

/** Tells quickly whether a template has anything to do with caching. Most have not, and skip the other passes. */
final class Mentions extends TreeScanner {
    private boolean found;

    static boolean caching(Document document) {
        Mentions mentions = new Mentions();
        mentions.scan(document.body());
        return mentions.found;
    }

    @Override
    protected void node(Node node) {
        found |= node instanceof Node.Nocache
                || node instanceof Node.MakeNocache
                || node instanceof Node.Cache
                || node instanceof Node.Insert
                || (node instanceof Node.Include include && !include.caching().isEmpty())
                || (node instanceof Node.Tag tag && isSpecial(tag.plugin()));
        super.node(node);
    }

    @Override
    protected void expr(Expr expr) {
        found |= expr instanceof Expr.Reserved || (expr instanceof Expr.Modify modify && isSpecial(modify.plugin()));
        super.expr(expr);
    }

    private static boolean isSpecial(@Nullable Plugin plugin) {
        return plugin != null && (!plugin.cacheable() || !plugin.cacheFor().isEmpty());
    }
}
