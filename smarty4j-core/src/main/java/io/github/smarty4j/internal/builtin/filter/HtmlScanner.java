package io.github.smarty4j.internal.builtin.filter;

import io.github.smarty4j.internal.text.Ascii;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Divides a page into text, tags and comments, as a browser would. */
final class HtmlScanner {
    private static final List<String> CODE = List.of("script", "style");
    private static final List<String> PLAIN = List.of("textarea", "title", "option");

    /** What a stretch of a page is. */
    enum Stretch {
        /** Text, which may hold elements. */
        TEXT,
        /** Text in which character references count but tags do not, as in a {@code <textarea>}. */
        PLAIN_TEXT,
        /** The content of a {@code <script>} or a {@code <style>}. */
        CODE,
        TAG,
        COMMENT
    }

    private HtmlScanner() {}

    /** Replaces each stretch of a page with what the function returns for it. */
    static String rewrite(String page, BiFunction<Stretch, String, String> function) {
        StringBuilder out = new StringBuilder(page.length());
        int at = 0;
        while (at < page.length()) {
            int open = nextMarkup(page, at);
            out.append(function.apply(Stretch.TEXT, page.substring(at, open)));
            if (open == page.length()) {
                break;
            }
            boolean comment = page.startsWith("<!--", open);
            at = comment ? endOfComment(page, open) : endOfTag(page, open);
            out.append(function.apply(comment ? Stretch.COMMENT : Stretch.TAG, page.substring(open, at)));
            String element = tagName(page, open + 1);
            if (CODE.contains(element) || PLAIN.contains(element)) {
                // An option's end tag may be left out, and its text ends at any tag.
                int close = element.equals("option") ? nextMarkup(page, at) : closingTag(page, element, at);
                int end = close < 0 ? page.length() : close;
                out.append(function.apply(
                        CODE.contains(element) ? Stretch.CODE : Stretch.PLAIN_TEXT, page.substring(at, end)));
                at = end;
            }
        }
        return out.toString();
    }

    private static int nextMarkup(String page, int from) {
        for (int at = page.indexOf('<', from); at >= 0 && at + 1 < page.length(); at = page.indexOf('<', at + 1)) {
            if (Ascii.isLetter(page.charAt(at + 1)) || "/!?".indexOf(page.charAt(at + 1)) >= 0) {
                return at;
            }
        }
        return page.length();
    }

    private static int endOfComment(String page, int open) {
        int close = page.indexOf("-->", open + 2);
        return close < 0 ? page.length() : close + 3;
    }

    private static int endOfTag(String page, int open) {
        int at = open;
        while (at < page.length() && page.charAt(at) != '>') {
            int value = page.charAt(at) == '=' ? afterSpace(page, at + 1) : -1;
            if (page.startsWith("\"", value) || page.startsWith("'", value)) {
                int close = page.indexOf(page.charAt(value), value + 1);
                at = close < 0 ? page.length() : close;
            }
            at++;
        }
        return Math.min(at + 1, page.length());
    }

    private static String tagName(String page, int start) {
        int end = start;
        while (end < page.length() && (Ascii.isLetterOrDigit(page.charAt(end)) || page.charAt(end) == '-')) {
            end++;
        }
        return page.substring(start, end).toLowerCase(Locale.ROOT);
    }

    /** Finds the next {@code </element}, in any letter case, or returns -1. */
    static int closingTag(String page, String element, int from) {
        int at = page.indexOf("</", from);
        while (at >= 0 && !startsWith(page, element, at + 2)) {
            at = page.indexOf("</", at + 2);
        }
        return at;
    }

    /** Returns the first of the words that stands at a position, in any letter case. */
    static @Nullable String firstAt(String text, List<String> words, int at) {
        for (String word : words) {
            if (startsWith(text, word, at)) {
                return word;
            }
        }
        return null;
    }

    static boolean startsWith(String text, String word, int at) {
        return text.regionMatches(true, at, word, 0, word.length());
    }

    static int afterSpace(String text, int from) {
        int at = from;
        while (at < text.length() && Ascii.isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
