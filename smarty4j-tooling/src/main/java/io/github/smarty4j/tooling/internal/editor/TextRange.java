package io.github.smarty4j.tooling.internal.editor;

/** The text between two positions. */
public record TextRange(TextPosition start, TextPosition end) {
    static final TextRange TOP = new TextRange(new TextPosition(0, 0), new TextPosition(0, 0));

    /** A cursor at either end counts. */
    boolean touches(TextPosition cursor) {
        return start.compareTo(cursor) <= 0 && cursor.compareTo(end) <= 0;
    }

    boolean encloses(TextRange other) {
        return touches(other.start) && touches(other.end);
    }
}
