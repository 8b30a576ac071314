package io.github.smarty4j.internal.feature.escape.print;

import io.github.smarty4j.internal.builtin.text.EntityTable;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.value.Markup;
import org.jspecify.annotations.Nullable;

/** Reads HTML's character references. */
public final class References {
    private static final int LONGEST = 40;

    private References() {}

    /** The text that markup shows if it has no tags, or else its source. */
    public static String text(Markup markup) {
        String html = markup.toString();
        return html.indexOf('<') < 0 ? decode(html) : html;
    }

    public static String decode(String html) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int at = html.indexOf('&'); at >= 0; at = html.indexOf('&', at + 1)) {
            int end = at + 1;
            while (end < html.length() && end - at < LONGEST && isInName(html.charAt(end))) {
                end++;
            }
            String meaning = html.startsWith(";", end) ? meaning(html.substring(at + 1, end)) : null;
            if (meaning != null) {
                text.append(html, done, at).append(meaning);
                done = end + 1;
            }
        }
        return done == 0 ? html : text.append(html, done, html.length()).toString();
    }

    private static boolean isInName(char c) {
        return Ascii.isLetterOrDigit(c) || c == '#';
    }

    /** What stands between an ampersand and a semicolon means this, or nothing. */
    public static @Nullable String meaning(String name) {
        return switch (name) {
            case "amp" -> "&";
            case "lt" -> "<";
            case "gt" -> ">";
            case "quot" -> "\"";
            default ->
                name.startsWith("#") ? numbered(name) : EntityTable.of(true).text(name);
        };
    }

    private static @Nullable String numbered(String name) {
        int radix = name.startsWith("#x") || name.startsWith("#X") ? 16 : 10;
        String digits = name.substring(radix == 16 ? 2 : 1);
        int point = 0;
        for (int i = 0; i < digits.length(); i++) {
            int digit = Ascii.digit(digits.charAt(i), radix);
            if (digit < 0) {
                return null;
            }
            point = Math.min(point * radix + digit, Character.MAX_CODE_POINT + 1);
        }
        boolean valid =
                point > 0 && point <= Character.MAX_CODE_POINT && Character.getType(point) != Character.SURROGATE;
        return digits.isEmpty() ? null : valid ? Character.toString(point) : "\uFFFD";
    }
}
