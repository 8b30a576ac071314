package io.github.smarty4j.internal.compiler.tree;

import java.util.List;

/**
 * A parsed template.
 *
 * @param comments in the order written, for translators' notes and declarations
 * @param names where the names are written that nodes hold as plain strings
 * @param diagnostics what all stages so far have found, and where the later ones report
 */
public record Document(
        SourceText source, List<Node> body, List<Comment> comments, List<FixedName> names, Diagnostics diagnostics) {

    /**
     * A name that a tag declares, such as the {@code item} of a {@code {foreach}} or the {@code name} of a function.
     *
     * @param tag the offset of the caret of the tag
     */
    public record FixedName(int tag, String attribute, String text, Position at) {}

    /**
     * A comment, without its delimiters and stars.
     *
     * @param at spans the whole comment, with its caret at the start of the text
     */
    public record Comment(String text, Position at) {
        public int lastLine() {
            return at.line() + (int) text.chars().filter(c -> c == '\n').count();
        }
    }

    /** Returns the same template with another body. */
    public Document with(List<Node> rewritten) {
        return new Document(source, rewritten, comments, names, diagnostics);
    }
}
