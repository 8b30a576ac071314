package io.github.smarty4j.internal.compiler.tree;

import java.util.List;
import java.util.Map;

/**
 * A parsed template.
 *
 * @param comments each comment's text by the line on which it ends, for the extraction of translators' notes
 * @param names where the names are written that nodes hold as plain strings
 * @param diagnostics what all stages so far have found, and where the later ones report
 */
public record Document(
        SourceText source,
        List<Node> body,
        Map<Integer, String> comments,
        List<FixedName> names,
        Diagnostics diagnostics) {

    /**
     * A name that a tag declares, such as the {@code item} of a {@code {foreach}} or the {@code name} of a function.
     *
     * @param tag the offset of the caret of the tag
     */
    public record FixedName(int tag, String attribute, String text, Position at) {}

    /** Returns the same template with another body. */
    public Document with(List<Node> rewritten) {
        return new Document(source, rewritten, comments, names, diagnostics);
    }
}
