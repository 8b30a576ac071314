package io.github.smarty4j.internal.compiler.tree;

import java.util.List;
import java.util.Map;

/**
 * A parsed template.
 *
 * @param comments each comment's text by the line on which it ends, for the extraction of translators' notes
 */
public record Document(SourceText source, List<Node> body, Map<Integer, String> comments) {

    /** Returns the same template with another body. */
    public Document with(List<Node> rewritten) {
        return new Document(source, rewritten, comments);
    }
}
