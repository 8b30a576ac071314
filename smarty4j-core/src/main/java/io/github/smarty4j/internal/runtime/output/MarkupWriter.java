package io.github.smarty4j.internal.runtime.output;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/**
 * Writes long text that needs no escaping, such as a captured part of the page. It is mostly runs of ASCII, which the
 * JDK's encoder copies with vector instructions. Its UTF-8 encoder does so only up to the first accent.
 */
final class MarkupWriter {
    /** Shorter text is written faster by {@link Transcoder}. */
    static final int SHORTEST = 128;

    private static final int PIECE = 256;
    private static final int WIDEST = 3;

    /** In a language with many accents, runs are too short to be worth a call. This many chars suggest a long one. */
    private static final int STREAK = 12;

    private final Output out;
    private final char[] chars = new char[PIECE];
    private final CharBuffer source = CharBuffer.wrap(chars);
    private final CharsetEncoder ascii = StandardCharsets.US_ASCII.newEncoder();
    private ByteBuffer target;

    MarkupWriter(Output out) {
        this.out = out;
        this.target = ByteBuffer.wrap(out.bytes);
    }

    void write(String text) {
        int from = 0;
        while (from < text.length()) {
            int count = Math.min(PIECE, text.length() - from);
            text.getChars(from, from + count, chars, 0);
            if (count == PIECE && Character.isHighSurrogate(chars[count - 1])) {
                count--;
            }
            piece(count);
            from += count;
        }
    }

    private void piece(int count) {
        byte[] buffer = out.room(count * WIDEST + Encoder.OVERRUN);
        if (target.array() != buffer) {
            target = ByteBuffer.wrap(buffer);
        }
        int at = out.size;
        int i = 0;
        while (i < count) {
            ascii.encode(source.limit(count).position(i), target.position(at), false);
            i = source.position();
            at = target.position();
            for (int streakEnd = i + STREAK; i < count && i < streakEnd; i++) {
                char c = chars[i];
                if (c < 0x80) {
                    buffer[at++] = (byte) c;
                    continue;
                }
                if (Character.isSurrogate(c)) {
                    int point = Character.codePointAt(chars, i, count);
                    at = Encoder.put(buffer, at, Encoder.surrogate(point));
                    i += Character.charCount(point) - 1;
                } else {
                    at = Encoder.put(buffer, at, Encoder.escaped(c));
                }
                streakEnd = i + STREAK;
            }
        }
        out.size = at;
    }
}
