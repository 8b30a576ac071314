package io.github.smarty4j.internal.compiler.tree;

/**
 * Where something is written. The caret is the place that a message points at: the name of a tag, modifier or member,
 * or an operator. Offsets count chars of {@link SourceText#text()} from 0.
 *
 * @param line the caret's, from 1
 * @param column the caret's, from 1
 * @param caret the caret's offset
 * @param start where the whole begins, such as a tag's left delimiter or an operator's left operand
 * @param end just after the whole, which for a paired tag includes its closing tag
 */
public record Position(int line, int column, int caret, int start, int end) {
    /** Stands for a template as a whole. */
    public static final Position START = new Position(1, 1, 0, 0, 0);

    /** Returns the same caret with another extent. */
    public Position spanning(int from, int to) {
        return new Position(line, column, caret, from, to);
    }
}
