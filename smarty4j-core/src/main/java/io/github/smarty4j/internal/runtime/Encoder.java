package io.github.smarty4j.internal.runtime;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Writes characters and digits into a byte array that has room, eight bytes at a time. */
final class Encoder {
    /** How far a store may reach beyond the bytes that count. */
    static final int OVERRUN = 8;

    /** {@link #digits} prints numbers below this. */
    static final int DIGITS_LIMIT = 100_000_000;

    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** For each char, its escaped UTF-8 bytes with their count in the top byte; 0 for a surrogate. */
    private static final long[] ESCAPED = escapes();

    private Encoder() {}

    private static long[] escapes() {
        long[] table = new long[Character.MAX_VALUE + 1];
        for (int c = 0; c < table.length; c++) {
            table[c] = c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE ? utf8(c) : 0;
        }
        table['&'] = packed("&amp;");
        table['<'] = packed("&lt;");
        table['>'] = packed("&gt;");
        table['"'] = packed("&quot;");
        table['\''] = packed("&#039;");
        return table;
    }

    private static long packed(String ascii) {
        long bytes = (long) ascii.length() << 56;
        for (int i = 0; i < ascii.length(); i++) {
            bytes |= (long) ascii.charAt(i) << (8 * i);
        }
        return bytes;
    }

    /** Encodes a code point, with the count of bytes in the top byte. */
    static long utf8(int c) {
        if (c < 0x80) {
            return 1L << 56 | c;
        }
        if (c < 0x800) {
            return 2L << 56 | 0x80C0 | c >> 6 | (c & 0x3F) << 8;
        }
        if (c < 0x10000) {
            return 3L << 56 | 0x8080E0 | c >> 12 | (c >> 6 & 0x3F) << 8 | (c & 0x3F) << 16;
        }
        return 4L << 56 | 0x808080F0L | c >> 18 | (c >> 12 & 0x3F) << 8 | (c >> 6 & 0x3F) << 16 | (c & 0x3F) << 24;
    }

    static long escaped(char c) {
        return ESCAPED[c];
    }

    static void store(byte[] bytes, int at, long eight) {
        LONG.set(bytes, at, eight);
    }

    /** Stores bytes that carry their count, and returns the position after them. */
    static int put(byte[] bytes, int at, long counted) {
        LONG.set(bytes, at, counted);
        return at + (int) (counted >>> 56);
    }

    /** Prints a number from 0 up to {@link #DIGITS_LIMIT}, finding all its digits at once in the lanes of a long. */
    static int digits(byte[] bytes, int at, int number) {
        long fours = (number / 10_000) | ((long) (number % 10_000) << 32);
        long hundreds = ((fours * 10_486) >>> 20) & 0x7F_0000_007FL;
        long twos = hundreds | ((fours - hundreds * 100) << 16);
        long tens = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
        long ones = tens | ((twos - tens * 10) << 8);
        int leadingZeroBits = Long.numberOfTrailingZeros(ones | 1L << 56) & 56;
        LONG.set(bytes, at, (ones | 0x3030_3030_3030_3030L) >>> leadingZeroBits);
        return at + 8 - (leadingZeroBits >> 3);
    }
}
