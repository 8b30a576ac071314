package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Tree;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.tooling.internal.typecheck.TypedTemplate;
import java.util.ArrayList;
import java.util.List;

/** One version of one template, with its tree and types. */
record Analysis(Origin origin, SourceMap map, Document document, TypedTemplate types) {
    /** The text that offsets refer to. */
    String text() {
        return document.source().text();
    }

    /** The nodes and expressions that start before an offset and reach it, the innermost last. */
    List<Tree> around(int offset) {
        List<Tree> found = new ArrayList<>();
        collect(document.body(), offset, found);
        return found;
    }

    private static void collect(List<? extends Tree> trees, int offset, List<Tree> found) {
        for (Tree tree : trees) {
            if (tree.at().start() < offset && offset <= tree.at().end()) {
                found.add(tree);
            }
            collect(tree.children(), offset, found);
        }
    }

    /** Where the name ends that starts at an offset. */
    int nameEnd(int start) {
        String text = text();
        int end = start;
        while (end < text.length() && (text.charAt(end) > 127 || Ascii.isWord(text.charAt(end)))) {
            end++;
        }
        return end;
    }

    /** The name of a tag as it is written, with the dots of a component's. */
    String tagName(Node node) {
        if (node instanceof Node.Include call && call.tag() != null) {
            return call.tag().name();
        } else if (node instanceof Node.ObjectTag tag) {
            return tag.object() + "->" + tag.member();
        }
        return text().substring(node.at().caret(), nameEnd(node.at().caret()));
    }
}
