package io.github.smarty4j.internal.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/**
 * PHP's strings are bytes, and some functions cut a character in two. A byte that is not valid UTF-8 is kept in a Java
 * string as a lone surrogate from U+DC80 to U+DCFF, so that nothing is lost.
 */
public final class Bytes {
    static final int RAW = 0xDC00;
    private static final int LARGE_BUFFER = 1 << 20;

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
        return Utf8Decoder.decode(bytes, from, to);
    }

    /** Where the run of ASCII that starts at {@code from} ends, which is at {@code to} at the latest. */
    public static int asciiEnd(byte[] bytes, int from, int to) {
        return Utf8Decoder.asciiEnd(bytes, from, to);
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
}
