package io.github.smarty4j.internal.runtime.output;

import io.github.smarty4j.internal.text.Bytes;

/**
 * Writes text that has no character above U+00FF. The JVM stores such text as bytes, so it is copied to the free part
 * of the buffer and moved from there into place, eight bytes at a time up to each character that changes.
 */
final class Latin1Writer {
    /** Shorter text is written faster char by char. */
    static final int SHORTEST = 128;

    /** The most bytes by which a char grows, as a quote does when it is escaped. */
    private static final int GROWTH = 5;

    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long HIGH_BITS = ONES << 7;

    private static final Class<?> NARROW = kind("a");

    /** They do not if the JVM runs without compact strings. */
    private static final boolean KINDS_DIFFER = NARROW != kind("\u0100");

    private Latin1Writer() {}

    /**
     * Tells whether the JVM stores a string as bytes, which it shows only by the kind of spliterator that it gives. A loop
     * over the chars would take longer than writing them.
     */
    static boolean takes(String text) {
        return KINDS_DIFFER && kind(text) == NARROW;
    }

    private static Class<?> kind(String text) {
        return text.chars().spliterator().getClass();
    }

    @SuppressWarnings("deprecation") // It copies the low byte of each char, which here is all of it.
    static void write(Output out, String text, int from, int to, boolean escape) {
        for (int next = from; next < to; next += Transcoder.PIECE) {
            int count = Math.min(Transcoder.PIECE, to - next);
            int gap = GROWTH * count + Encoder.OVERRUN;
            byte[] buffer = out.room(gap + count + Encoder.OVERRUN);
            int source = out.size + gap;
            text.getBytes(next, next + count, buffer, source);
            out.size = move(buffer, source, source + count, out.size, escape);
        }
    }

    private static int move(byte[] buffer, int from, int to, int target, boolean escape) {
        // An accent after the end stops the last run.
        buffer[to] = -1;
        int i = from;
        int at = target;
        while (true) {
            long eight = Encoder.load(buffer, i);
            Encoder.store(buffer, at, eight);
            long stops = (escape ? eight | specials(eight) : eight) & HIGH_BITS;
            if (stops == 0 && escape) {
                i += Long.BYTES;
                at += Long.BYTES;
                continue;
            }
            int run = Long.numberOfTrailingZeros(stops) / Byte.SIZE;
            if (stops == 0) {
                // In markup, runs are long.
                run = Bytes.asciiEnd(buffer, i, to) - i;
                System.arraycopy(buffer, i, buffer, at, run);
            }
            i += run;
            at += run;
            if (i == to) {
                return at;
            }
            at = Encoder.put(buffer, at, Encoder.escaped((char) (buffer[i++] & 0xFF)));
        }
    }

    /**
     * Sets the high bit of the first ASCII byte that is one of {@code < >} or of {@code " # & '}, and of none before it.
     * The members of each group differ only in the bits that are set first, and a byte that is then zero borrows.
     */
    private static long specials(long eight) {
        long angles = (eight | 0x02 * ONES) ^ '>' * ONES;
        long quotes = (eight | 0x05 * ONES) ^ '\'' * ONES;
        return (angles - ONES) | (quotes - ONES);
    }
}
