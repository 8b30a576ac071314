package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.tooling.internal.check.Place;

/**
 * Relates an editor's text to the one that is parsed, which has no byte-order mark, has LF for line ends, and has been
 * through the pre-filters. Before and after what those changed it is exact; in between it keeps line and column.
 */
final class SourceMap {
    private static final String MARK = "\uFEFF";

    private final int mark;
    private final String plain;
    private final String parsed;
    private final Lines plainLines;
    private final Lines parsedLines;
    private final int sameStart;
    private final int sameEnd;

    SourceMap(String edited, String parsed) {
        this.mark = edited.startsWith(MARK) ? 1 : 0;
        this.plain = plain(edited);
        this.parsed = parsed;
        this.plainLines = new Lines(plain);
        this.parsedLines = parsed.equals(plain) ? plainLines : new Lines(parsed);
        int shorter = Math.min(plain.length(), parsed.length());
        int end = 0;
        while (end < shorter && plain.charAt(plain.length() - 1 - end) == parsed.charAt(parsed.length() - 1 - end)) {
            end++;
        }
        int start = 0;
        while (start < shorter - end && plain.charAt(start) == parsed.charAt(start)) {
            start++;
        }
        this.sameStart = start;
        this.sameEnd = end;
    }

    /** An editor's text as the engine would read it from a file. */
    static String plain(String edited) {
        return edited.substring(edited.startsWith(MARK) ? 1 : 0)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** The offset in the parsed text of an editor's cursor. */
    int offset(TextPosition cursor) {
        TextPosition at = cursor.line() == 0 ? new TextPosition(0, cursor.character() - mark) : cursor;
        return translate(plainLines.offset(at), plainLines, parsedLines, plain.length(), parsed.length());
    }

    /** The offset in the parsed text of a place that the check reports. */
    int offset(Place place) {
        return parsedLines.offset(new TextPosition(place.line() - 1, place.column() - 1));
    }

    TextRange range(int start, int end) {
        TextPosition from = position(start);
        TextPosition to = position(end);
        return new TextRange(from, to.compareTo(from) < 0 ? from : to);
    }

    private TextPosition position(int offset) {
        TextPosition at =
                plainLines.position(translate(offset, parsedLines, plainLines, parsed.length(), plain.length()));
        return at.line() == 0 ? new TextPosition(0, at.character() + mark) : at;
    }

    private int translate(int offset, Lines from, Lines to, int fromLength, int toLength) {
        if (offset >= fromLength - sameEnd) {
            return toLength - (fromLength - offset);
        }
        return offset <= sameStart ? offset : to.offset(from.position(offset));
    }
}
