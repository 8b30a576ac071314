package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the nodes of one body, merging adjacent text. */
final class Nodes {
    private final List<Node> nodes = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Position textStart;
    private int textEnd;

    /** Tells whether a body holds nothing but white space. */
    static boolean isBlank(List<Node> body) {
        for (Node node : body) {
            if (!(node instanceof Node.Text fixed && fixed.text().isBlank())
                    && !(node instanceof Node.Run run && run.text().isBlank())) {
                return false;
            }
        }
        return true;
    }

    void add(Node node) {
        if (!(node instanceof Node.Text fixed)) {
            flush();
            nodes.add(node);
        } else if (!fixed.text().isEmpty()) {
            if (textStart == null) {
                textStart = fixed.at();
            }
            text.append(fixed.text());
            textEnd = fixed.at().end();
        }
    }

    void addAll(List<Node> more) {
        for (Node node : more) {
            add(node);
        }
    }

    List<Node> toList() {
        flush();
        return List.copyOf(nodes);
    }

    private void flush() {
        if (textStart != null) {
            nodes.add(new Node.Text(text.toString(), textStart.spanning(textStart.start(), textEnd)));
            text.setLength(0);
            textStart = null;
        }
    }
}
