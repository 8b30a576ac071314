package io.github.smarty4j.tooling.internal.editor;

/** A place between two characters. Both numbers count from 0, the second in UTF-16 units. */
public record TextPosition(int line, int character) implements Comparable<TextPosition> {
    @Override
    public int compareTo(TextPosition other) {
        return line != other.line ? Integer.compare(line, other.line) : Integer.compare(character, other.character);
    }
}
