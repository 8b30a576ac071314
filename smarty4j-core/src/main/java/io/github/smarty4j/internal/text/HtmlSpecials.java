package io.github.smarty4j.internal.text;

/** The five characters that are special in HTML, and what escaping writes for them. */
public final class HtmlSpecials {
    /** {@link #isSpecial} for each char of Latin-1. A loop over text reads it without a branch on each space. */
    private static final boolean[] SPECIAL = new boolean[0x100];

    static {
        for (int c = 0; c < SPECIAL.length; c++) {
            SPECIAL[c] = isSpecial(c);
        }
    }

    private HtmlSpecials() {}

    public static boolean isSpecial(int c) {
        return c == '&' || c == '<' || c == '>' || c == '"' || c == '\'';
    }

    /** The reference that stands for a special character; any other character stands for itself. */
    public static String escape(char c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\'' -> "&#039;";
            default -> String.valueOf(c);
        };
    }

    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            escaped.append(escape(text.charAt(i)));
        }
        return escaped.toString();
    }

    /** Whether escaping is sure to keep the text as it is: it has nothing special, and no surrogate that may be broken. */
    public static boolean isPlain(String text) {
        return plainEnd(text, 0) == text.length();
    }

    /** The end of the plain run that starts at an index. */
    public static int plainEnd(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < SPECIAL.length ? SPECIAL[c] : Character.isSurrogate(c)) {
                return i;
            }
        }
        return text.length();
    }
}
