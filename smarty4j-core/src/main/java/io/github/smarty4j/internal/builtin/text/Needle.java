package io.github.smarty4j.internal.builtin.text;

import org.jspecify.annotations.Nullable;

/** Finds text in time linear in the haystack. {@link String#indexOf} is faster, but quadratic for long needles. */
public final class Needle {
    private static final int SHORT = 32;

    private final String text;
    private final int @Nullable [] borders;

    public Needle(String text) {
        this.text = text;
        this.borders = text.length() <= SHORT ? null : borders(text);
    }

    public int firstIn(String haystack, int from) {
        if (text.length() == 1) {
            return haystack.indexOf(text.charAt(0), from);
        }
        return borders == null ? haystack.indexOf(text, from) : scan(borders, haystack, from, haystack.length(), true);
    }

    /** The last occurrence that starts at or before {@code latest}, or -1. */
    int lastIn(String haystack, int latest) {
        if (borders == null) {
            return haystack.lastIndexOf(text, latest);
        }
        return scan(borders, haystack, 0, (int) Math.min(haystack.length(), (long) latest + text.length()), false);
    }

    /** Knuth, Morris and Pratt's search. */
    private int scan(int[] table, String haystack, int from, int to, boolean first) {
        int found = -1;
        int matched = 0;
        for (int i = from; i < to; i++) {
            matched = extend(text, table, matched, haystack.charAt(i));
            if (matched == text.length()) {
                found = i + 1 - matched;
                if (first) {
                    break;
                }
                matched = table[matched - 1];
            }
        }
        return found;
    }

    private static int[] borders(String text) {
        int[] table = new int[text.length()];
        for (int i = 1; i < table.length; i++) {
            table[i] = extend(text, table, table[i - 1], text.charAt(i));
        }
        return table;
    }

    private static int extend(String text, int[] table, int matched, char next) {
        int length = matched;
        while (length > 0 && text.charAt(length) != next) {
            length = table[length - 1];
        }
        return text.charAt(length) == next ? length + 1 : length;
    }
}
