package io.github.smarty4j.internal.runtime.output;

import io.github.smarty4j.internal.text.Bytes;

/** Writes a string to the page in one pass, as it is or escaped. */
public final class Transcoder {
    /** Long strings are written in pieces, so that the room kept for the worst case stays small. */
    public static final int PIECE = 1024;

    /** The most bytes that one char becomes, as one of three bytes does in a URL. */
    static final int WIDEST = 9;

    private Transcoder() {}

    /**
     * Writes the chars from {@code from} up to {@code to}. If they are to be escaped and are not valid UTF-8, it writes nothing and
     * returns false.
     *
     * <p>The loops share one method on purpose. HotSpot inlines none of more than 325 bytes, and copies of these loops
     * in every template would make its machine code several times as large and as slow to compile.
     */
    public static boolean write(Output out, String text, int from, int to, boolean escape) {
        if (to - from >= Latin1Writer.SHORTEST && Latin1Writer.takes(text)) {
            Latin1Writer.write(out, text, from, to, escape);
            return true;
        }
        int start = out.size;
        int i = from;
        if (from == 0 && to <= PIECE) {
            // Most values are short and need no change, and a loop of one byte for a char has no bounds to check.
            // It compiles best if it starts at a constant.
            byte[] buffer = out.room(to * WIDEST + Encoder.OVERRUN);
            if (escape) {
                for (i = 0; i < to; i++) {
                    byte plain = Encoder.plain(text.charAt(i));
                    if (plain == 0) {
                        break;
                    }
                    buffer[start + i] = plain;
                }
                int at = start + i;
                for (; i < to; i++) {
                    long escaped = Encoder.escaped(text.charAt(i));
                    if (escaped == 0) {
                        break;
                    }
                    at = Encoder.put(buffer, at, escaped);
                }
                out.size = at;
            } else {
                for (i = 0; i < to && text.charAt(i) < 0x80; i++) {
                    buffer[start + i] = (byte) text.charAt(i);
                }
                out.size = start + i;
            }
        }
        while (i < to) {
            int end = Math.min(to, i + PIECE);
            byte[] buffer = out.room((end - i) * WIDEST + Encoder.OVERRUN);
            int at = out.size;
            if (escape) {
                for (; i < end; i++) {
                    long escaped = Encoder.escaped(text.charAt(i));
                    if (escaped == 0) {
                        break;
                    }
                    at = Encoder.put(buffer, at, escaped);
                }
            } else {
                for (; i < end && !Character.isSurrogate(text.charAt(i)); i++) {
                    char c = text.charAt(i);
                    at = Encoder.put(buffer, at, c < 0x80 ? 1L << 56 | c : Encoder.escaped(c));
                }
            }
            if (i < end) {
                int point = text.codePointAt(i);
                if (escape && Bytes.isRaw(point)) {
                    out.dropInvalid(start);
                    return false;
                }
                at = Encoder.put(buffer, at, Encoder.surrogate(point));
                i += Character.charCount(point);
            }
            out.size = at;
        }
        return true;
    }
}
