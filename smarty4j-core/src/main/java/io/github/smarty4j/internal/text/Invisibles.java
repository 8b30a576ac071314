package io.github.smarty4j.internal.text;

import java.util.Locale;

/** Shows, in a message, the characters that look like a plain space or like nothing. */
public final class Invisibles {
    private Invisibles() {}

    public static boolean is(int c) {
        return switch (Character.getType(c)) {
            case Character.SPACE_SEPARATOR -> c != ' ';
            case Character.CONTROL -> !Ascii.isSpace((char) c);
            case Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }

    /** Names one, as in {@code U+00A0 (no-break space)}. */
    public static String name(int c) {
        return String.format(
                "U+%04X (%s)", c, String.valueOf(Character.getName(c)).toLowerCase(Locale.ROOT));
    }

    /** Writes each as its number, as in {@code <U+00A0>}. */
    public static String reveal(String text) {
        StringBuilder shown = new StringBuilder();
        for (int c : text.codePoints().toArray()) {
            shown.append(is(c) ? String.format("<U+%04X>", c) : Character.toString(c));
        }
        return shown.toString();
    }
}
