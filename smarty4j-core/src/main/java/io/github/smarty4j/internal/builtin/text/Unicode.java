package io.github.smarty4j.internal.builtin.text;

import java.util.function.IntPredicate;

/** Character classes as PCRE defines them for Unicode, and the handling of bytes that are not valid UTF-8. */
final class Unicode {
    private static final char FIRST_STRAY = 0xDC80;
    private static final char LAST_STRAY = 0xDCFF;

    private Unicode() {}

    static boolean isSpace(int c) {
        return c < 0x80 ? Ascii.isSpace(c) : c == 0x85 || c == 0x180E || Character.isSpaceChar(c);
    }

    static boolean isNumber(int c) {
        int type = Character.getType(c);
        return type == Character.DECIMAL_DIGIT_NUMBER || type == Character.LETTER_NUMBER || type == Character.OTHER_NUMBER;
    }

    static boolean isWord(int c) {
        return c == '_' || Character.isLetter(c) || isNumber(c);
    }

    /** Whether the character at this index stands for a byte that is not valid UTF-8. */
    static boolean isStrayByte(String text, int index) {
        char c = text.charAt(index);
        return c >= FIRST_STRAY && c <= LAST_STRAY && (index == 0 || !Character.isHighSurrogate(text.charAt(index - 1)));
    }

    static boolean isValid(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isStrayByte(text, i)) {
                return false;
            }
        }
        return true;
    }

    /** Puts {@code substitute} in place of each broken sequence: a character that was cut short counts once. */
    static String scrub(String text, String substitute) {
        if (isValid(text)) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            if (!isStrayByte(text, i)) {
                out.append(text.charAt(i++));
                continue;
            }
            int lead = text.charAt(i++) & 0xFF;
            int end = Math.min(text.length(), i + (lead > 0xF4 || lead < 0xE0 ? 0 : lead < 0xF0 ? 1 : 2));
            while (i < end && isStrayByte(text, i) && (text.charAt(i) & 0xC0) == 0x80) {
                i++;
            }
            out.append(substitute);
        }
        return out.toString();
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
