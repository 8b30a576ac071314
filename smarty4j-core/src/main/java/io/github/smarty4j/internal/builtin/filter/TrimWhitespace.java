package io.github.smarty4j.internal.builtin.filter;

import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.OutputFilter;
import java.util.ArrayList;
import java.util.List;

/**
 * The output filter {@code trimwhitespace}. It prints what Smarty's does, so it works on the page's characters and not
 * on its HTML structure: it also drops comments inside scripts, for instance.
 */
public final class TrimWhitespace implements OutputFilter {

    @Override
    public String filter(String page, Context context) {
        ProtectedRegions shelf = new ProtectedRegions();
        String text = shelf.start(page.replace("\r\n", "\n").replace('\r', '\n'));
        text = dropComments(shelveDirectives(text, shelf));
        text = joinAttributes(joinTags(shelveElements(text, shelf)));
        return shelf.restore(trimEnds(text));
    }

    /** Keeps the conditional comments of Internet Explorer, and all from the first of Knockout's to the last comment. */
    private static String shelveDirectives(String text, ProtectedRegions shelf) {
        StringBuilder out = new StringBuilder(text.length());
        Finder bracket = new Finder(text, "]");
        int lastClose = text.lastIndexOf("-->");
        boolean conditionals = true;
        int done = 0;
        for (int open = text.indexOf("<!--"); open >= 0; open = text.indexOf("<!--", Math.max(done, open + 1))) {
            int end = -1;
            if (text.startsWith("[", open + 4)) {
                int close = bracket.from(open + 5);
                if (conditionals && close > open + 5 && text.startsWith(">", close + 1)) {
                    end = endOfConditional(text, close + 2);
                    conditionals = end >= 0;
                }
            } else {
                int word = HtmlScanner.afterSpace(text, open + 4);
                word += text.startsWith("/", word) ? 1 : 0;
                boolean knockout =
                        HtmlScanner.startsWith(text, "ko", word) && HtmlScanner.afterSpace(text, word + 2) > word + 2;
                end = knockout && lastClose > word + 3 ? lastClose + 3 : -1;
            }
            if (end >= 0) {
                out.append(text, done, open).append(shelf.put(text.substring(open, end)));
                done = end;
            }
        }
        return out.append(text, done, text.length()).toString();
    }

    private static int endOfConditional(String text, int from) {
        Finder bracket = new Finder(text, "]");
        for (int open = text.indexOf("<![", from); open >= 0; open = text.indexOf("<![", open + 1)) {
            int close = bracket.from(open + 3);
            if (close > open + 3 && text.startsWith("-->", close + 1)) {
                return close + 4;
            }
        }
        return -1;
    }

    private static String dropComments(String text) {
        StringBuilder out = new StringBuilder(text.length());
        int done = 0;
        while (true) {
            int open = text.indexOf("<!--", done);
            int close = open < 0 ? -1 : text.indexOf("-->", open + 4);
            if (close < 0) {
                return out.append(text, done, text.length()).toString();
            }
            out.append(text, done, open);
            done = close + 3;
        }
    }

    private static String shelveElements(String text, ProtectedRegions shelf) {
        StringBuilder out = new StringBuilder(text.length());
        List<String> closable = new ArrayList<>(List.of("script", "textarea", "pre"));
        int done = 0;
        for (int open = text.indexOf('<'); open >= 0; open = text.indexOf('<', Math.max(done, open + 1))) {
            String element = HtmlScanner.firstAt(text, closable, open + 1);
            if (element == null) {
                continue;
            }
            int content = text.indexOf('>', open);
            int close = content < 0 ? -1 : HtmlScanner.closingTag(text, element, content);
            int end = close < 0 ? -1 : text.indexOf('>', close);
            if (end < 0) {
                closable.remove(element);
            } else {
                out.append(text, done, open).append(shelf.put(text.substring(open, end + 1)));
                done = end + 1;
            }
        }
        return out.append(text, done, text.length()).toString();
    }

    private static String joinTags(String text) {
        StringBuilder out = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            out.append(c);
            int next = c == '>' || c == ProtectedRegions.MARK ? HtmlScanner.afterSpace(text, at) : at;
            if (next > at
                    && next < text.length()
                    && (text.charAt(next) == '<' || text.charAt(next) == ProtectedRegions.MARK)) {
                out.append(' ');
                at = next;
            }
        }
        return out.toString();
    }

    /** The character after a gap is consumed with it, so an attribute with a name of one letter keeps its own gap. */
    private static String joinAttributes(String text) {
        StringBuilder out = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            int end = endOfTagPart(text, at);
            int next = end < 0 ? end : HtmlScanner.afterSpace(text, end);
            if (next > end
                    && next < text.length()
                    && (Ascii.isLetter(text.charAt(next)) || "/>".indexOf(text.charAt(next)) >= 0)) {
                out.append(text, at, end).append(' ');
                at = next;
            }
            out.append(text.charAt(at++));
        }
        return out.toString();
    }

    /** Returns the end of a tag's name, a quoted attribute or any text in single quotes that starts here, or -1. */
    private static int endOfTagPart(String text, int at) {
        char c = text.charAt(at);
        if (c == '<') {
            int end = at + 1;
            while (end < text.length() && (Ascii.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
                end++;
            }
            return end > at + 1 ? end : -1;
        }
        int close = -1;
        if (c == '\'') {
            close = text.indexOf('\'', at + 1);
        } else if (Ascii.isLetterOrDigit(c)) {
            int equals = HtmlScanner.afterSpace(text, at + 1);
            int quote = text.startsWith("=", equals) ? HtmlScanner.afterSpace(text, equals + 1) : -1;
            close = text.startsWith("\"", quote) ? text.indexOf('"', quote + 1) : -1;
        }
        return close < 0 ? -1 : close + 1;
    }

    private static String trimEnds(String text) {
        int start = HtmlScanner.afterSpace(text, 0);
        int end = text.length();
        while (end > start && Ascii.isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(
                text.startsWith("<", start) ? start : 0, text.startsWith(">", end - 1) ? end : text.length());
    }

    /** Finds a string from positions that only grow, without reading any text twice. */
    private static final class Finder {
        private final String text;
        private final String wanted;
        private int found;

        Finder(String text, String wanted) {
            this.text = text;
            this.wanted = wanted;
        }

        int from(int start) {
            if (found >= 0 && found < start) {
                found = text.indexOf(wanted, start);
            }
            return found;
        }
    }
}
