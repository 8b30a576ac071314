package io.github.smarty4j.benchmarks.page;

import java.util.Arrays;

/** Checks what an engine printed, so that no figure comes from a wrong page. */
public final class Outputs {
    private static final int SHOWN = 70;

    private Outputs() {}

    public static void requireExact(String expected, String actual) {
        int at = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
        if (at >= 0) {
            throw new IllegalStateException("wrong output at character " + at + "\n  expected " + around(expected, at)
                    + "\n  but was  " + around(actual, at));
        }
    }

    /** Forgives what the peers differ on: white space, boolean and empty attributes, and escaping other than of {@code &} and {@code <}. */
    public static void requireEquivalent(String expected, String actual) {
        requireExact(normalize(expected), normalize(actual));
    }

    private static String normalize(String html) {
        return html.replaceAll("&(#0?39|#x27|apos);", "'")
                .replaceAll("&(#0?34|quot);", "\"")
                .replace("&#x3D;", "=")
                .replace("&#x60;", "`")
                .replace("&gt;", ">")
                .replaceAll(" (selected|checked)=\"\\1\"", " $1")
                .replace(" value=\"\"", "")
                .replaceAll("\\s+", " ")
                .replace("> <", "><")
                .strip();
    }

    private static String around(String text, int at) {
        return text.substring(Math.max(0, at - SHOWN), Math.min(text.length(), at + SHOWN));
    }
}
