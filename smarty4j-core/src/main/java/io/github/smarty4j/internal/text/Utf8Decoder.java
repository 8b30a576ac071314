package io.github.smarty4j.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into the strings that {@link Bytes} describes. The JDK's decoder loses stray bytes, and is slow on all
 * that follows the first accent; this one copies each run of ASCII in bulk.
 */
final class Utf8Decoder {
    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** From this length on, widening a run by way of a string beats a loop. */
    private static final int BULK = 48;

    private Utf8Decoder() {}

    static String decode(byte[] bytes, int from, int to) {
        int end = asciiEnd(bytes, from, to);
        if (end == to) {
            return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
        }
        String narrow = isLatin1(bytes, end, to) ? narrow(bytes, from, end, to) : null;
        return narrow != null ? narrow : wide(bytes, from, end, to);
    }

    /** Decodes text that the JVM stores with a byte for each char. Gives null for any other. */
    private static @Nullable String narrow(byte[] bytes, int from, int firstEnd, int to) {
        byte[] chars = new byte[to - from];
        int count = 0;
        for (int i = from, end = firstEnd; i < to; end = asciiEnd(bytes, i, to)) {
            System.arraycopy(bytes, i, chars, count, end - i);
            count += end - i;
            for (i = end; i < to && bytes[i] < 0; i += 2) {
                if (!isLatin1(bytes, i, to)) {
                    return null;
                }
                chars[count++] = (byte) (bytes[i] << 6 | (bytes[i + 1] & 0x3F));
            }
        }
        return new String(chars, 0, count, StandardCharsets.ISO_8859_1);
    }

    private static String wide(byte[] bytes, int from, int firstEnd, int to) {
        char[] chars = new char[to - from];
        int count = 0;
        for (int i = from, end = firstEnd; i < to; end = asciiEnd(bytes, i, to)) {
            if (end - i >= BULK) {
                new String(bytes, i, end - i, StandardCharsets.ISO_8859_1).getChars(0, end - i, chars, count);
                count += end - i;
                i = end;
            }
            while (i < end) {
                chars[count++] = (char) bytes[i++];
            }
            while (i < to && bytes[i] < 0) {
                int length = sequenceLength(bytes, i, to);
                count += Character.toChars(codePoint(bytes, i, length), chars, count);
                i += Math.max(1, length);
            }
        }
        return new String(chars, 0, count);
    }

    /** Whether a character from U+0080 to U+00FF starts at an index. */
    private static boolean isLatin1(byte[] bytes, int at, int to) {
        return (bytes[at] & 0xFE) == 0xC2 && at + 1 < to && (bytes[at + 1] & 0xC0) == 0x80;
    }

    private static int asciiEnd(byte[] bytes, int from, int to) {
        int i = from;
        while (i <= to - Long.BYTES && ((long) EIGHT.get(bytes, i) & 0x8080_8080_8080_8080L) == 0) {
            i += Long.BYTES;
        }
        while (i < to && bytes[i] >= 0) {
            i++;
        }
        return i;
    }

    private static int codePoint(byte[] bytes, int at, int length) {
        if (length == 0) {
            return Bytes.RAW | (bytes[at] & 0xFF);
        }
        int point = bytes[at] & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            point = point << 6 | (bytes[at + i] & 0x3F);
        }
        return point;
    }

    /** The length of the valid multibyte sequence at an index, or 0. The second byte rules out overlong forms. */
    private static int sequenceLength(byte[] bytes, int at, int to) {
        int lead = bytes[at] & 0xFF;
        int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (length == 0 || at + length > to) {
            return 0;
        }
        int second = bytes[at + 1] & 0xFF;
        int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        boolean valid = second >= lowest && second <= highest;
        for (int i = 2; valid && i < length; i++) {
            valid = (bytes[at + i] & 0xC0) == 0x80;
        }
        return valid ? length : 0;
    }
}
