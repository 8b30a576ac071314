package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The bodies in a template that can be shown elsewhere, by the carets of their tags. */
final class Bodies extends TreeScanner {
    private final Map<Integer, List<Node>> byId = new HashMap<>();

    static List<Node> find(Document document, int id) {
        if (id == Part.WHOLE) {
            return document.body();
        }
        Bodies bodies = new Bodies();
        bodies.scan(document.body());
        List<Node> body = bodies.byId.get(id);
        if (body == null) {
            throw new SmartyException("'" + document.source().name() + "' has changed");
        }
        return body.stream().filter(node -> !(node instanceof Node.Extends)).toList();
    }

    @Override
    protected void node(Node node) {
        if (node instanceof Node.Block block) {
            byId.put(block.at().caret(), block.body());
        } else if (node instanceof Node.FunctionDefinition function) {
            byId.put(function.at().caret(), function.body());
        } else if (node instanceof Node.Include include) {
            include.slots().forEach(slot -> byId.put(slot.at().caret(), slot.body()));
        }
        super.node(node);
    }
}
