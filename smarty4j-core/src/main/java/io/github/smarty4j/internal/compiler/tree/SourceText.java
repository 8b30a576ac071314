package io.github.smarty4j.internal.compiler.tree;

import io.github.smarty4j.Location;
import io.github.smarty4j.TemplateSyntaxException;

/** The text that a tree was parsed from, with line ends already made LF. It turns positions into locations. */
public record SourceText(String name, String text) {

    /** Finds the line of a position. It scans the text, as only failures need it. */
    public Location locate(Position at) {
        int start = 0;
        for (int line = 1; line < at.line() && start < text.length(); line++) {
            int end = text.indexOf('\n', start);
            start = end < 0 ? text.length() : end + 1;
        }
        int end = text.indexOf('\n', start);
        return new Location(name, at.line(), at.column(), text.substring(start, end < 0 ? text.length() : end));
    }

    /** Makes the failure to throw for a fault at a position. */
    public TemplateSyntaxException error(String reason, Position at) {
        return new TemplateSyntaxException(reason, locate(at));
    }
}
