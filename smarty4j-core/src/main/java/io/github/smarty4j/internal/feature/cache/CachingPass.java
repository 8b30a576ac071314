package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Rewriter;
import io.github.smarty4j.internal.compiler.tree.Tree;
import io.github.smarty4j.internal.feature.cache.Usage.Trait;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Prepares a template for recording. Each tag that is always a hole becomes a section behind a {@link Guard}. Where
 * pages are cached, and inside {@code {cache}}, so does every other tag, since whether it reads a nocache variable
 * depends on the render. Code compiled for uncached pages therefore pays only at its fixed holes.
 */
public final class CachingPass extends Rewriter {
    private final boolean cachesPages;
    private boolean guardAll;
    private Set<String> handed = Set.of();

    private CachingPass(boolean cachesPages) {
        this.cachesPages = cachesPages;
        this.guardAll = cachesPages;
    }

    /** Rewrites a template, for pages that are cached or for those that are not. */
    public static Document apply(Document document, boolean cachesPages) {
        if (!cachesPages && !Mentions.caching(document)) {
            return document;
        }
        Document lowered = new CachingTags(document.source()).rewrite(document);
        return new CachingPass(cachesPages).rewrite(lowered);
    }

    @Override
    protected void add(Node node, List<Node> rewritten) {
        if (node instanceof Node.Text
                || Exits.leavesLoop(node)
                || (node instanceof Node.Delegate saver && saver.handler() instanceof Saver)) {
            rewritten.add(node(node));
            return;
        }
        Usage own = UsageScanner.own(node);
        if (node instanceof Node.Block || node instanceof Node.Extends || node instanceof Node.FunctionDefinition) {
            // These shape the page, so they are never holes, and one that depends on live data stops the recording.
            if (own.has(Trait.LIVE)) {
                rewritten.add(new Node.Delegate(
                        new Refusal("a live value decides the page's structure"), List.of(), List.of(), node.at()));
            }
            rewritten.add(node(node));
            return;
        }
        boolean always = own.has(Trait.LIVE) || own.has(Trait.MARKED);
        if (!always && !guardAll) {
            rewritten.add(node(node));
            return;
        }
        boolean undivided = node instanceof Node.Foreach loop && sharesProperties(loop);
        // The functions of an uncached page have no guards, so a call that meets a live value must become the hole.
        boolean collects = undivided || own.has(Trait.COLLECTS) || (own.has(Trait.CALLS_FUNCTIONS) && !cachesPages);
        Guard guard = new Guard(own, UsageScanner.whole(node), collects, handed);
        rewritten.add(new Node.Delegate(guard, List.of(), List.of(inside(node, always || undivided)), node.at()));
    }

    /** After a {@code {for}} that reuses its variable, only code that is compiled with a loop still finds its properties. */
    private static boolean sharesProperties(Node.Foreach loop) {
        String item = loop.item();
        return holds(
                        loop,
                        part -> part instanceof Node.ForRange inner
                                && item.equals(inner.variable().fixedName()))
                && holds(
                        loop,
                        part -> part instanceof Expr.LoopProperty read
                                && item.equals(read.item().fixedName()));
    }

    private static boolean holds(Tree tree, Predicate<Tree> wanted) {
        return wanted.test(tree) || tree.children().stream().anyMatch(part -> holds(part, wanted));
    }

    @Override
    protected Node node(Node node) {
        Set<String> outer = handed;
        if (node instanceof Node.Include call && !call.slots().isEmpty()) {
            handed = new HashSet<>(outer);
            call.slots().forEach(slot -> handed.addAll(slot.variables()));
        } else if (node instanceof Node.Delegate delegate && delegate.handler() instanceof CachedComponent) {
            handed = Set.of();
        }
        Node rewritten = super.node(node);
        handed = outer;
        return rewritten;
    }

    /** What stands in a hole is never recorded, and what stands in a component is, even on an uncached page. */
    private Node inside(Node node, boolean hole) {
        boolean outer = guardAll;
        guardAll = (node instanceof Node.Delegate delegate && delegate.handler() instanceof CachedComponent)
                || (outer && !hole);
        Node rewritten = node(node);
        guardAll = outer;
        return rewritten;
    }

    private record Refusal(String reason) implements Directive {
        @Override
        public void run(Frame frame, @Nullable Object[] values, int body) {
            frame.render.usingLive(reason);
        }
    }
}
