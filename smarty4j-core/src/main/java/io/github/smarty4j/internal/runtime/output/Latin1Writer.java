package io.github.smarty4j.internal.runtime.output;

import io.github.smarty4j.internal.text.Bytes;

/** Writes unescaped text that has no character above U+00FF. The JVM stores such text as bytes, which are copied. */
final class Latin1Writer {
    private static final int PIECE = 2048;

    /** After an accent, this many bytes are moved one by one, as in some languages the next accent is near. */
    private static final int STREAK = 8;

    private Latin1Writer() {}

    /** HotSpot drops this loop for a string that is stored as bytes. */
    static boolean takes(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF) {
                return false;
            }
        }
        return true;
    }

    @SuppressWarnings("deprecation") // It copies the low byte of each char, which here is all of it.
    static void write(Output out, String text) {
        for (int from = 0; from < text.length(); ) {
            int count = Math.min(PIECE, text.length() - from);
            byte[] buffer = out.room(2 * count);
            int end = out.size + count;
            text.getBytes(from, from + count, buffer, out.size);
            int accent = Bytes.asciiEnd(buffer, out.size, end);
            out.size = accent == end ? end : widen(buffer, accent, end);
            from += count;
        }
    }

    /** Turns Latin-1 into UTF-8 where it lies, with room for twice its length, and returns where it then ends. */
    private static int widen(byte[] buffer, int from, int to) {
        System.arraycopy(buffer, from, buffer, to, to - from);
        int end = to + (to - from);
        int at = from;
        int i = to;
        while (i < end) {
            for (int streakEnd = i + STREAK; i < end && i < streakEnd; i++) {
                byte b = buffer[i];
                if (b < 0) {
                    buffer[at++] = (byte) (0xC0 | (b & 0xFF) >> 6);
                    b = (byte) (b & 0xBF);
                    streakEnd = i + STREAK;
                }
                buffer[at++] = b;
            }
            int run = Bytes.asciiEnd(buffer, i, end) - i;
            System.arraycopy(buffer, i, buffer, at, run);
            i += run;
            at += run;
        }
        return at;
    }
}
