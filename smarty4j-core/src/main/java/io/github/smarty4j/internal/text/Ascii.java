package io.github.smarty4j.internal.text;

/** Character classes of C's default locale, which PHP's byte functions use. */
public final class Ascii {
    public static final String UPPER_HEX = "0123456789ABCDEF";
    public static final String LOWER_HEX = "0123456789abcdef";

    private Ascii() {}

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    public static boolean isLetterOrDigit(int c) {
        return isLetter(c) || isDigit(c);
    }

    /** A letter, a digit or an underscore. */
    public static boolean isWord(int c) {
        return isLetterOrDigit(c) || c == '_';
    }

    public static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** Whether CR or LF stands at an index, which may be outside the text. */
    public static boolean isLineEnd(String text, int index) {
        return index >= 0 && index < text.length() && (text.charAt(index) == '\n' || text.charAt(index) == '\r');
    }

    /** The value of a digit in the given base, or -1. */
    public static int digit(int c, int radix) {
        return c < 0x80 ? Character.digit(c, radix) : -1;
    }

    public static char upper(char c) {
        return c >= 'a' && c <= 'z' ? (char) (c - ('a' - 'A')) : c;
    }

    public static char lower(char c) {
        return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
    }

    public static String upper(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = upper(chars[i]);
        }
        return new String(chars);
    }

    public static String lower(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = lower(chars[i]);
        }
        return new String(chars);
    }
}
