package io.github.smarty4j.internal.php;

import java.io.ByteArrayOutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * PHP's strings are bytes, and some functions cut a character in two. A byte that is not valid UTF-8 is kept in a Java
 * string as a lone surrogate from U+DC80 to U+DCFF, so that nothing is lost.
 */
public final class Bytes {
    private static final int RAW = 0xDC00;
    private static final int LARGE_BUFFER = 1 << 20;
    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Bytes() {}

    /** Whether a code point stands for a byte that is not valid UTF-8. */
    public static boolean isRaw(int codePoint) {
        return codePoint >= RAW + 0x80 && codePoint <= RAW + 0xFF;
    }

    /** Whether the text holds a byte that is not valid UTF-8. */
    public static boolean hasRaw(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isRaw(text.charAt(i)) && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)))) {
                return true;
            }
        }
        return false;
    }

    /** The bytes of the text. Any other lone surrogate becomes a question mark, as in the JDK. */
    public static byte[] encode(String text) {
        if (!hasRaw(text)) {
            return text.getBytes(StandardCharsets.UTF_8);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        int start = 0;
        for (int i = 0; i < text.length(); ) {
            int codePoint = text.codePointAt(i);
            if (isRaw(codePoint)) {
                bytes.writeBytes(text.substring(start, i).getBytes(StandardCharsets.UTF_8));
                bytes.write(codePoint);
                start = i + 1;
            }
            i += Character.charCount(codePoint);
        }
        bytes.writeBytes(text.substring(start).getBytes(StandardCharsets.UTF_8));
        return bytes.toByteArray();
    }

    /** The text of the bytes from {@code from} up to {@code to}. */
    public static String decode(byte[] bytes, int from, int to) {
        int end = asciiEnd(bytes, from, to);
        if (end == to) {
            return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
        }
        // The JDK's decoder loses stray bytes, and is slow on all that follows the first accent.
        char[] chars = new char[to - from];
        int count = 0;
        for (int i = from; i < to; end = asciiEnd(bytes, i, to)) {
            int shift = count - i;
            for (; i < end; i++) {
                chars[shift + i] = (char) bytes[i];
            }
            count = shift + i;
            while (i < to && bytes[i] < 0) {
                int length = sequenceLength(bytes, i, to);
                count += Character.toChars(codePoint(bytes, i, length), chars, count);
                i += Math.max(1, length);
            }
        }
        return new String(chars, 0, count);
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
            return RAW | (bytes[at] & 0xFF);
        }
        int point = bytes[at] & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            point = point << 6 | (bytes[at + i] & 0x3F);
        }
        return point;
    }

    /** The number of bytes in the text. */
    public static int length(String text) {
        int length = text.length();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                continue;
            }
            if (!Character.isSurrogate(c)) {
                length += c < 0x800 ? 1 : 2;
            } else if (Character.isLowSurrogate(c) && i > 0 && Character.isHighSurrogate(text.charAt(i - 1))) {
                length += 2;
            }
        }
        return length;
    }

    /** Rejoins the bytes of characters that were cut and then put side by side again. */
    public static String normalize(String text) {
        if (!hasRaw(text)) {
            return text;
        }
        byte[] bytes = encode(text);
        return decode(bytes, 0, bytes.length);
    }

    /**
     * What to charge for adding characters to a buffer of some length. A large one costs double, since while it grows it
     * is there twice, at up to two bytes a character.
     */
    public static long growth(int length, long more) {
        return length + more > LARGE_BUFFER ? 2 * more : more;
    }

    /** The length of the well-formed sequence at an index, or 0. The second byte rules out overlong forms. */
    private static int sequenceLength(byte[] bytes, int at, int to) {
        int lead = bytes[at] & 0xFF;
        if (lead < 0x80) {
            return 1;
        }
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
