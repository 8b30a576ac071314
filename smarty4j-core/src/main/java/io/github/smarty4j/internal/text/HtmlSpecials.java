package io.github.smarty4j.internal.text;

/** Finds what escaping for HTML could change: the five special characters, and surrogates, which may be broken. */
public final class HtmlSpecials {
    private HtmlSpecials() {}

    public static boolean isSpecial(int c) {
        return c == '&' || c == '<' || c == '>' || c == '"' || c == '\'';
    }

    /** Whether escaping is sure to keep the text as it is. */
    public static boolean isPlain(String text) {
        return plainEnd(text, 0) == text.length();
    }

    /** The end of the plain run that starts at an index. */
    public static int plainEnd(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= '>' ? isSpecial(c) : Character.isSurrogate(c)) {
                return i;
            }
        }
        return text.length();
    }
}
