package io.github.smarty4j.internal.feature.debug;

import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Rewriter;

/** Finds out whether a template holds {@code {debug}}, which needs renders to be traced from their start. */
public final class DebugTags extends Rewriter {
    private boolean found;

    private DebugTags() {}

    public static boolean occurIn(Document document) {
        DebugTags tags = new DebugTags();
        tags.nodes(document.body());
        return tags.found;
    }

    @Override
    protected Node node(Node node) {
        found |= node instanceof Node.Tag tag && tag.name().equals("debug");
        return super.node(node);
    }
}
