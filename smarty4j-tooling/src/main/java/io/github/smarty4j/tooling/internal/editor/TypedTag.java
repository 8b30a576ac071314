package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.text.Ascii;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The innermost tag that is open at a cursor, as far as it is typed. It is read from the text alone, since the parser
 * may make nothing of half a tag.
 *
 * @param start the offset after its left delimiter
 * @param text from there to the cursor
 * @param quote where in that text a string begins that the cursor is in, or -1
 */
record TypedTag(int start, String text, int quote) {
    /** Returns null if the cursor is in the page's text. */
    static @Nullable TypedTag at(String source, int cursor, Settings settings) {
        String left = settings.get(Option.LEFT_DELIMITER);
        String right = settings.get(Option.RIGHT_DELIMITER);
        boolean autoLiteral = settings.get(Option.AUTO_LITERAL);
        String text = source.substring(0, cursor);
        Deque<Integer> tags = new ArrayDeque<>();
        Deque<Integer> quotes = new ArrayDeque<>();
        int i = 0;
        while (i < cursor) {
            char c = text.charAt(i);
            int inside = i + left.length();
            boolean quoted = !quotes.isEmpty() && quotes.element() >= tags.element();
            char quote = quoted ? text.charAt(quotes.element()) : 0;
            boolean opens = quote != '\''
                    && text.startsWith(left, i)
                    && !(autoLiteral && inside < cursor && Ascii.isSpace(text.charAt(inside)));
            if (opens && tags.isEmpty() && text.startsWith("literal" + right, inside)) {
                int end = text.indexOf(left + "/literal" + right, inside);
                i = end < 0 ? cursor : end;
            } else if (opens) {
                tags.push(inside);
                int end = text.startsWith("*", inside) ? text.indexOf("*" + right, inside) : inside;
                i = end < 0 ? cursor : end;
            } else if (quoted) {
                // A string that is left open would otherwise swallow all later tags.
                if (c == quote || c == '\n') {
                    quotes.pop();
                }
                i += c == '\\' ? 2 : 1;
            } else if (!tags.isEmpty() && text.startsWith(right, i)) {
                tags.pop();
                i += right.length();
            } else {
                if (!tags.isEmpty() && (c == '\'' || c == '"')) {
                    quotes.push(i);
                }
                i++;
            }
        }
        if (tags.isEmpty()) {
            return null;
        }
        int start = tags.element();
        return new TypedTag(
                start, text.substring(start), quotes.isEmpty() ? -1 : Math.max(-1, quotes.element() - start));
    }

    boolean isComment() {
        return text.startsWith("*");
    }

    /** Tells whether what is typed is a value's name, as it is anywhere but in the plain text of a string. */
    boolean interpolates() {
        return quote < 0 || (text.charAt(quote) == '"' && text.indexOf('$', quote) > 0);
    }
}
