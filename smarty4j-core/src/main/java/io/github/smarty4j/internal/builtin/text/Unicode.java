package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import java.util.function.IntPredicate;

/** Character classes as PCRE defines them for Unicode, and the handling of bytes that are not valid UTF-8. */
final class Unicode {
    private Unicode() {}

    static boolean isSpace(int c) {
        return c < 0x80 ? Ascii.isSpace(c) : c == 0x85 || c == 0x180E || Character.isSpaceChar(c);
    }

    static boolean isNumber(int c) {
        int type = Character.getType(c);
        return type == Character.DECIMAL_DIGIT_NUMBER
                || type == Character.LETTER_NUMBER
                || type == Character.OTHER_NUMBER;
    }

    static boolean isWord(int c) {
        return c == '_' || Character.isLetter(c) || isNumber(c);
    }

    static boolean isValid(String text) {
        return !Bytes.hasRaw(text);
    }

    /** Puts {@code substitute} in place of each broken sequence: a character that was cut short counts once. */
    static String scrub(String text, String substitute) {
        if (isValid(text)) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            if (Bytes.isRaw(c)) {
                out.append(substitute);
                i += brokenLength(text, i);
            } else {
                out.appendCodePoint(c);
                i += Character.charCount(c);
            }
        }
        return out.toString();
    }

    /** The bounds on the second byte rule out overlong forms and surrogates, which were never part of a character. */
    private static int brokenLength(String text, int at) {
        int lead = text.charAt(at) & 0xFF;
        int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        if (lead < 0xE0 || lead > 0xF4 || !isStrayByte(text, at + 1, lowest, highest)) {
            return 1;
        }
        return lead >= 0xF0 && isStrayByte(text, at + 2, 0x80, 0xBF) ? 3 : 2;
    }

    private static boolean isStrayByte(String text, int index, int lowest, int highest) {
        return index < text.length()
                && text.charAt(index) >= (0xDC00 | lowest)
                && text.charAt(index) <= (0xDC00 | highest);
    }

    /** The index {@code count} code points after {@code from}, or the text's length if it ends sooner. */
    static int advance(String text, int from, long count) {
        if (count >= text.length() - from) {
            return text.length();
        }
        // Counting is free for Latin-1 strings, and otherwise shows whether any pair needs stepping over.
        int plain = from + (int) count;
        if (text.codePointCount(from, plain + 1) == count + 1) {
            return plain;
        }
        int index = from;
        for (long left = count; left > 0 && index < text.length(); left--) {
            index += Character.charCount(text.codePointAt(index));
        }
        return index;
    }

    /** The index of the first code point, from {@code from} on, that fails the test. */
    static int skip(String text, int from, IntPredicate test) {
        int index = from;
        while (index < text.length() && test.test(text.codePointAt(index))) {
            index += Character.charCount(text.codePointAt(index));
        }
        return index;
    }

    static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
