package io.github.smarty4j.tooling.internal.editor;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Converts between a text's offsets and its positions. A line ends with LF, CRLF or CR. */
final class Lines {
    private final String text;
    private final int[] starts;

    Lines(String text) {
        this.text = text;
        this.starts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0
                        || text.charAt(i - 1) == '\n'
                        || (text.charAt(i - 1) == '\r' && !text.startsWith("\n", i)))
                .toArray();
    }

    /** A position past the end of its line, or of the text, means that end. */
    int offset(TextPosition at) {
        if (at.line() >= starts.length) {
            return text.length();
        }
        int start = starts[Math.max(0, at.line())];
        int offset = start;
        while (offset - start < at.character() && offset < text.length() && "\r\n".indexOf(text.charAt(offset)) < 0) {
            offset++;
        }
        return offset;
    }

    TextPosition position(int offset) {
        int found = Arrays.binarySearch(starts, Math.max(0, offset));
        int line = found >= 0 ? found : -found - 2;
        return new TextPosition(line, Math.max(0, Math.min(offset, text.length()) - starts[line]));
    }

    TextRange range(int start, int end) {
        return new TextRange(position(start), position(end));
    }
}
