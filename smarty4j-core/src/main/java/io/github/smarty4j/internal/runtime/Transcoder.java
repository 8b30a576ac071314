package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.internal.php.Bytes;

/** Writes a string to the page in one pass, as it is or through a table. */
public final class Transcoder {
    /** Long strings are written in pieces, so that the room kept for the worst case stays small. */
    static final int PIECE = 1024;

    /** The most bytes that one char becomes, as one of three bytes does in a URL. */
    static final int WIDEST = 9;

    private static final int LATIN_1 = 256;
    private static final char REPLACEMENT = '\uFFFD';
    private static final long[] UPPER = inCase(true);
    private static final long[] LOWER = inCase(false);
    private static final long[] PERCENT = percentEncoded();

    /** What is done to the text. */
    public enum Mode {
        RAW,
        /** Escaped, unless it is not valid UTF-8. */
        HTML,
        /** In upper case and escaped, if it is all Latin-1. */
        UPPER_HTML,
        LOWER_HTML,
        /** Percent-encoded, if it has no surrogates. */
        URL
    }

    private Transcoder() {}

    /** For each Latin-1 letter, its other case, escaped; 0 for the three whose upper case lies elsewhere. */
    private static long[] inCase(boolean upper) {
        long[] table = new long[LATIN_1];
        for (char c = 0; c < LATIN_1; c++) {
            char mapped = upper ? Character.toUpperCase(c) : Character.toLowerCase(c);
            table[c] = upper && (c == 'ß' || mapped >= LATIN_1) ? 0 : Encoder.escaped(mapped);
        }
        return table;
    }

    private static long[] percentEncoded() {
        String hex = "0123456789ABCDEF";
        long[] table = new long[LATIN_1];
        for (int b = 0; b < LATIN_1; b++) {
            boolean unreserved = b < 0x80 && (Character.isLetterOrDigit(b) || "-_.~".indexOf(b) >= 0);
            table[b] = unreserved ? 1L << 56 | b : 3L << 56 | '%' | hex.charAt(b >> 4) << 8 | hex.charAt(b & 15) << 16;
        }
        return table;
    }

    /**
     * Writes the first {@code length} chars, or else writes nothing and returns false if the mode cannot take them.
     *
     * <p>The loops share one method on purpose. HotSpot inlines none of more than 325 bytes, and copies of these loops
     * in every template would make its machine code several times as large and as slow to compile.
     */
    public static boolean write(Output out, String text, int length, Mode mode) {
        int start = out.size;
        int i = 0;
        while (i < length) {
            int end = Math.min(length, i + PIECE);
            byte[] buffer = out.room((end - i) * WIDEST + Encoder.OVERRUN);
            int at = out.size;
            if (mode == Mode.HTML) {
                for (; i < end; i++) {
                    long escaped = Encoder.escaped(text.charAt(i));
                    if (escaped == 0) {
                        break;
                    }
                    at = Encoder.put(buffer, at, escaped);
                }
            } else if (mode == Mode.RAW) {
                for (; i < end; i++) {
                    char c = text.charAt(i);
                    if (c < 0x80) {
                        buffer[at++] = (byte) c;
                    } else if (Character.isSurrogate(c)) {
                        break;
                    } else {
                        at = Encoder.put(buffer, at, Encoder.escaped(c));
                    }
                }
            } else if (mode == Mode.URL) {
                for (; i < end && !Character.isSurrogate(text.charAt(i)); i++) {
                    char c = text.charAt(i);
                    at = c < 0x80 ? Encoder.put(buffer, at, PERCENT[c]) : percentEncode(buffer, at, c);
                }
            } else {
                long[] table = mode == Mode.UPPER_HTML ? UPPER : LOWER;
                for (; i < end; i++) {
                    char c = text.charAt(i);
                    long mapped = c < LATIN_1 ? table[c] : 0;
                    if (mapped == 0) {
                        break;
                    }
                    at = Encoder.put(buffer, at, mapped);
                }
            }
            out.size = at;
            if (i < end) {
                int point = text.codePointAt(i);
                if (mode != Mode.RAW && (mode != Mode.HTML || Bytes.isRaw(point))) {
                    out.size = start;
                    return false;
                }
                out.size = Encoder.put(buffer, at, surrogate(point));
                i += Character.charCount(point);
            }
        }
        return true;
    }

    private static int percentEncode(byte[] buffer, int at, char c) {
        long bytes = Encoder.escaped(c);
        int second = Encoder.put(buffer, at, PERCENT[(int) bytes & 0xFF]);
        int third = Encoder.put(buffer, second, PERCENT[(int) (bytes >> 8) & 0xFF]);
        return c < 0x800 ? third : Encoder.put(buffer, third, PERCENT[(int) (bytes >> 16) & 0xFF]);
    }

    /** Encodes a pair of surrogates, a stray byte, or half a pair. */
    private static long surrogate(int point) {
        if (point > Character.MAX_VALUE) {
            return Encoder.utf8(point);
        }
        return Bytes.isRaw(point) ? 1L << 56 | (point & 0xFF) : Encoder.utf8(REPLACEMENT);
    }
}
