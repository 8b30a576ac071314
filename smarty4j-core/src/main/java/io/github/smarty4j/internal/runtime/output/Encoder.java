package io.github.smarty4j.internal.runtime.output;

import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.internal.text.HtmlSpecials;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Writes characters and digits into a byte array that has room, eight bytes at a time. */
final class Encoder {
    /** How far a store may reach beyond the bytes that count. */
    static final int OVERRUN = 8;

    /** {@link #digits} prints numbers below this. */
    static final int DIGITS_LIMIT = 100_000_000;

    private static final long ZEROS = 0x3030_3030_3030_3030L;
    private static final char REPLACEMENT = '\uFFFD';

    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** For each char, its escaped UTF-8 bytes with their count in the top byte; 0 for a surrogate. */
    private static final long[] ESCAPED = escapes();

    /** For each char that stands for itself in HTML, its byte; 0 for any other. */
    private static final byte[] PLAIN = plain();

    /** For each number below 10,000, the values of its digits, a byte each and the first in the lowest. */
    private static final int[] FOUR_DIGITS = fourDigits();

    private Encoder() {}

    private static int[] fourDigits() {
        int[] table = new int[10_000];
        for (int n = 1; n < table.length; n++) {
            table[n] = table[n / 10] >>> 8 | (n % 10) << 24;
        }
        return table;
    }

    private static byte[] plain() {
        byte[] table = new byte[Character.MAX_VALUE + 1];
        for (int c = 0; c < 0x80; c++) {
            table[c] = ESCAPED[c] == utf8(c) ? (byte) c : 0;
        }
        return table;
    }

    static byte plain(char c) {
        return PLAIN[c];
    }

    private static long[] escapes() {
        long[] table = new long[Character.MAX_VALUE + 1];
        for (int c = 0; c < 0x800; c++) {
            table[c] = utf8(c);
        }
        // This runs in the interpreter, so runs of 64, which differ in their last byte alone, are filled without a
        // call.
        for (int run = 0x800; run < table.length; run += 64) {
            long bytes = utf8(run);
            for (int c = run, end = Character.isSurrogate((char) run) ? run : run + 64; c < end; c++) {
                table[c] = bytes;
                bytes += 1 << 16;
            }
        }
        for (char c = 0; c < 0x80; c++) {
            if (HtmlSpecials.isSpecial(c)) {
                table[c] = packed(HtmlSpecials.escape(c));
            }
        }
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

    /** Encodes a pair of surrogates, a stray byte, or half a pair. */
    static long surrogate(int point) {
        if (point > Character.MAX_VALUE) {
            return utf8(point);
        }
        return Bytes.isRaw(point) ? 1L << 56 | (point & 0xFF) : utf8(REPLACEMENT);
    }

    static long escaped(char c) {
        return ESCAPED[c];
    }

    static long load(byte[] bytes, int at) {
        return (long) LONG.get(bytes, at);
    }

    static void store(byte[] bytes, int at, long eight) {
        LONG.set(bytes, at, eight);
    }

    /** Stores bytes that carry their count, and returns the position after them. */
    static int put(byte[] bytes, int at, long counted) {
        LONG.set(bytes, at, counted);
        return at + (int) (counted >>> 56);
    }

    /** Prints the last digits of a number below {@link #DIGITS_LIMIT}, from one to eight of them. */
    static int padded(byte[] bytes, int at, int number, int width) {
        long eight = eightDigits(number);
        LONG.set(bytes, at, (eight | ZEROS) >>> (Long.SIZE - Byte.SIZE * width));
        return at + width;
    }

    /** Prints a number from 0 up to {@link #DIGITS_LIMIT}, with one store and no branch. */
    static int digits(byte[] bytes, int at, int number) {
        long eight = eightDigits(number);
        int leadingZeroBits = Long.numberOfTrailingZeros(eight | 1L << 56) & 56;
        LONG.set(bytes, at, (eight | ZEROS) >>> leadingZeroBits);
        return at + 8 - (leadingZeroBits >> 3);
    }

    /** Prints a count of hundredths that is not negative as a decimal, without zeros at its end. */
    static int hundredths(byte[] bytes, int at, int count) {
        long eight = eightDigits(count < DIGITS_LIMIT ? count : count % 100);
        int point;
        if (count < DIGITS_LIMIT) {
            int leadingZeroBits = Long.numberOfTrailingZeros(eight | 1L << 40) & 56;
            LONG.set(bytes, at, (eight | ZEROS) >>> leadingZeroBits);
            point = at + 6 - (leadingZeroBits >> 3);
        } else {
            point = digits(bytes, at, count / 100);
        }
        int decimals = (int) (eight >>> 48);
        LONG.set(bytes, point, (long) ('.' | (decimals | 0x3030) << 8));
        return point + (decimals > 0xFF ? 3 : decimals != 0 ? 2 : 0);
    }

    private static long eightDigits(int number) {
        int high = number / 10_000;
        return FOUR_DIGITS[high] | (long) FOUR_DIGITS[number - high * 10_000] << 32;
    }
}
