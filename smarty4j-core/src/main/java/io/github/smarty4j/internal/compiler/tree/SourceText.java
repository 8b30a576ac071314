package io.github.smarty4j.internal.compiler.tree;

import io.github.smarty4j.Location;
import io.github.smarty4j.TemplateSyntaxException;

/** The text that a tree was parsed from, with line ends already made LF. It turns positions into locations. */
public record SourceText(String name, String text) {

    /** Finds the line of a position. It scans the text, as only failures need it. */
    public Location locate(Position at) {
        return locate(at.line(), at.column());
    }

    public Location locate(int line, int column) {
        int start = lineStart(line);
        int end = text.indexOf('\n', start);
        return new Location(name, line, column, text.substring(start, end < 0 ? text.length() : end));
    }

    int lineStart(int line) {
        int start = 0;
        for (int passed = 1; passed < line && start < text.length(); passed++) {
            int end = text.indexOf('\n', start);
            start = end < 0 ? text.length() : end + 1;
        }
        return start;
    }

    /** Makes the failure to throw for a fault at a position. */
    public TemplateSyntaxException error(String reason, Position at) {
        return new TemplateSyntaxException(reason, locate(at));
    }
}
