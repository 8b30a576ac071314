package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.text.Ascii;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What {@code {strip}} does to one run of text. Lines are joined with nothing between them. Text that holds a {@code <}
 * counts as HTML: preformatted elements are kept, and some white space between tags and attributes becomes one space.
 */
final class Strip {
    private static final List<String> PREFORMATTED = List.of("script", "pre", "textarea");

    private final String text;
    private final StringBuilder out = new StringBuilder();

    /** The elements that the rest of the text is known not to close, so that each is searched for in vain only once. */
    private final Set<String> unclosed = new HashSet<>();

    private Strip(String text) {
        this.text = text;
    }

    static String apply(String text) {
        Strip strip = new Strip(text);
        if (text.indexOf('<') < 0) {
            strip.joinLines(text);
        } else {
            strip.html();
        }
        return strip.out.toString();
    }

    /** Tells whether only blanks lie between an index and a line break after it. */
    static boolean startsWithBreak(String text, int from) {
        int index = from;
        while (isBlank(charAt(text, index))) {
            index++;
        }
        return charAt(text, index) == '\n';
    }

    /** Tells whether only blanks follow the last line break. */
    static boolean endsWithBreak(String text) {
        int index = text.length() - 1;
        while (index >= 0 && isBlank(text.charAt(index))) {
            index--;
        }
        return index >= 0 && text.charAt(index) == '\n';
    }

    private void html() {
        int done = 0;
        int open = text.indexOf('<');
        while (open >= 0) {
            int end = preformattedEnd(open);
            if (end >= 0) {
                markup(done, open);
                out.append(text, open, end);
                done = end;
            }
            open = text.indexOf('<', Math.max(end, open + 1));
        }
        markup(done, text.length());
    }

    private int preformattedEnd(int open) {
        for (String element : PREFORMATTED) {
            if (names(open + 1, element) && !unclosed.contains(element)) {
                int end = closingTagEnd(element, text.indexOf('>', open));
                if (end < 0) {
                    unclosed.add(element);
                }
                return end;
            }
        }
        return -1;
    }

    private int closingTagEnd(String element, int from) {
        for (int close = from < 0 ? -1 : text.indexOf("</", from); close >= 0; close = text.indexOf("</", close + 1)) {
            if (names(close + 2, element)) {
                int end = text.indexOf('>', close);
                return end < 0 ? -1 : end + 1;
            }
        }
        return -1;
    }

    private boolean names(int index, String element) {
        return text.regionMatches(true, index, element, 0, element.length());
    }

    private void markup(int from, int to) {
        joinLines(spaceAttributes(spaceTags(from, to)));
    }

    /** Makes one space of the blanks that follow a {@code >} and lead to a {@code <} or, unless a kept element ends there, to the end. */
    private String spaceTags(int from, int to) {
        StringBuilder spaced = new StringBuilder(to - from);
        int index = from;
        while (index < to) {
            int end = index;
            if (index > 0 && text.charAt(index - 1) == '>') {
                while (end < to && isBlank(text.charAt(end))) {
                    end++;
                }
            }
            if (end > index && (end == text.length() ? index > from : text.charAt(end) == '<')) {
                spaced.append(' ');
                index = end;
            } else {
                spaced.append(text.charAt(index++));
            }
        }
        return spaced.toString();
    }

    /**
     * Makes one space of the white space after an element's name or a quoted value, if more of the tag follows. As in
     * Smarty, the character after that space cannot itself start a match, which shows with one-letter attributes.
     */
    private static String spaceAttributes(String html) {
        StringBuilder spaced = new StringBuilder(html.length());
        int index = 0;
        while (index < html.length()) {
            int end = tagPartEnd(html, index);
            int next = end < 0 ? end : afterSpace(html, end);
            char following = next > end ? charAt(html, next) : '\0';
            if (Ascii.isLetter(following) || following == '/' || following == '>') {
                spaced.append(html, index, end).append(' ').append(following);
                index = next + 1;
            } else {
                spaced.append(html.charAt(index++));
            }
        }
        return spaced.toString();
    }

    /** Returns the end of the {@code <name}, {@code x="value"} or {@code 'value'} at an index, or -1. */
    private static int tagPartEnd(String html, int index) {
        char first = html.charAt(index);
        if (first == '\'') {
            return quoteEnd(html, index);
        }
        if (first == '<') {
            int end = index + 1;
            while (Ascii.isWord(charAt(html, end))) {
                end++;
            }
            return end > index + 1 ? end : -1;
        }
        if (!Ascii.isLetter(first) && !Ascii.isDigit(first)) {
            return -1;
        }
        int equals = afterSpace(html, index + 1);
        if (charAt(html, equals) != '=') {
            return -1;
        }
        int quote = afterSpace(html, equals + 1);
        return charAt(html, quote) == '"' ? quoteEnd(html, quote) : -1;
    }

    private static int quoteEnd(String html, int quote) {
        int close = html.indexOf(html.charAt(quote), quote + 1);
        return close < 0 ? -1 : close + 1;
    }

    /** Removes each line break with the blanks around it. */
    private void joinLines(String lines) {
        int index = 0;
        while (index < lines.length()) {
            int end = index;
            boolean breaks = false;
            while (isBlank(charAt(lines, end)) || charAt(lines, end) == '\n') {
                breaks |= lines.charAt(end++) == '\n';
            }
            end = Math.max(end, index + 1);
            if (!breaks) {
                out.append(lines, index, end);
            }
            index = end;
        }
    }

    private static int afterSpace(String html, int from) {
        int end = from;
        while (Ascii.isSpace(charAt(html, end))) {
            end++;
        }
        return end;
    }

    private static char charAt(String html, int index) {
        return index < html.length() ? html.charAt(index) : '\0';
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }
}
