package io.github.smarty4j.tooling.internal.compare;

import io.github.smarty4j.Location;
import io.github.smarty4j.internal.access.OutputTrace.Piece;
import io.github.smarty4j.internal.access.OutputTrace.Span;
import io.github.smarty4j.internal.text.Bytes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the template line that printed the first byte in which Java's output differs from PHP's. */
final class Blame {
    private static final int TELLING_LENGTH = 16;

    private Blame() {}

    /** @param base the number of bytes that the render had printed before {@code actual} */
    static @Nullable Location of(List<Span> spans, int base, String expected, String actual) {
        int index = PageResult.mismatch(expected, actual);
        int offset = base + Bytes.length(actual.substring(0, index));
        int end = base + Bytes.length(actual);
        Span before = null;
        for (Span span : spans) {
            if (span.start() < base || span.end() > end) {
                continue;
            }
            if (span.end() > offset) {
                String text = span.piece().text();
                // If PHP printed this text too, only later, the tag before it has printed too little.
                boolean isLate = text != null
                        && before != null
                        && before.piece().text() == null
                        && span.start() == offset
                        && expected.indexOf(text.substring(0, Math.min(text.length(), TELLING_LENGTH)), index + 1) > 0;
                return isLate && before != null ? start(before.piece()) : within(span, offset);
            }
            before = span;
        }
        return before == null ? null : within(before, Math.max(before.start(), before.end() - 1));
    }

    static Location start(Piece piece) {
        return piece.source().locate(piece.at());
    }

    /** Fixed text has lost comments and white space, so each of its lines is looked for in the source. */
    private static Location within(Span span, int offset) {
        Piece piece = span.piece();
        if (piece.text() == null) {
            return start(piece);
        }
        String source = piece.source().text();
        byte[] bytes = Bytes.encode(piece.text());
        int left = Bytes.decode(bytes, 0, Math.min(bytes.length, Math.max(0, offset - span.start())))
                .length();
        int position = piece.at().caret();
        for (String line : piece.text().split("(?<=\n)", -1)) {
            int found = source.indexOf(line, position);
            int passed = Math.min(left + 1, line.length());
            if (found >= 0 && found + line.length() <= Math.max(piece.at().end(), position + line.length())) {
                position = found + passed;
            } else {
                for (int i = 0; i < passed; i++) {
                    position = Math.max(position, source.indexOf(line.charAt(i), position) + 1);
                }
            }
            left -= line.length();
            if (left < 0) {
                break;
            }
        }
        int at = Math.max(0, position - 1);
        int line =
                1 + (int) source.substring(0, at).chars().filter(c -> c == '\n').count();
        return piece.source().locate(line, at - source.lastIndexOf('\n', at - 1));
    }
}
