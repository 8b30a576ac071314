package io.github.smarty4j.internal.feature.gettext;

import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Context;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The values of a sentence, and how it refers to them: {@code %1$s} by position, {@code %s} in turn, and {@code
 * %(name)s} or {@code %name%} by name. {@code d} may stand for {@code s}, and {@code %%} is a percent sign.
 *
 * @param values by position from 1, and by name
 */
record Placeholders(Map<String, String> values) {

    /** The key of the next value in turn. */
    private static final String NEXT = "";

    /** The key of what is meant as a placeholder but is none, such as {@code %1}. */
    private static final String MALFORMED = "?";

    /** A placeholder that ends before {@code end}. */
    record Token(String key, int end) {}

    /** Fills a sentence in. What is no placeholder of a value stays as it is, and values are not read again. */
    String fill(String sentence, Context context) {
        if (values.isEmpty()) {
            return sentence;
        }
        StringBuilder out = new StringBuilder();
        walk(
                sentence,
                (text, value) -> {
                    context.reserve((value == null ? text : value).length());
                    out.append(value == null ? text : value);
                },
                unknown -> {});
        return out.toString();
    }

    /** Returns a placeholder of a translation that has no value and that the source text does not have either, or null. */
    @Nullable
    String fault(String translation, String source) {
        List<String> unknown = new ArrayList<>();
        walk(translation, (text, value) -> {}, unknown::add);
        if (!unknown.isEmpty()) {
            Set<String> innocent = new HashSet<>();
            walk(source, (text, value) -> {}, innocent::add);
            // A sentence with no values need not double its percent signs, as in a link's %C3%A9.
            unknown.removeIf(text -> innocent.contains(text) || (values.isEmpty() && !text.endsWith("s")));
        }
        return unknown.isEmpty() ? null : unknown.get(0);
    }

    private void walk(String sentence, BiConsumer<String, @Nullable String> pieces, Consumer<String> unknown) {
        int done = 0;
        int turn = 0;
        for (int at = sentence.indexOf('%'); at >= 0; at = sentence.indexOf('%', Math.max(done, at + 1))) {
            Token token = token(sentence, at);
            if (sentence.startsWith("%%", at)) {
                pieces.accept(sentence.substring(done, at + 1), null);
                done = at + 2;
            } else if (token != null) {
                String value = values.get(token.key().equals(NEXT) ? Integer.toString(++turn) : token.key());
                if (value == null) {
                    unknown.accept(sentence.substring(at, token.end()));
                } else {
                    pieces.accept(sentence.substring(done, at), null);
                    pieces.accept("", value);
                    done = token.end();
                }
            }
        }
        pieces.accept(sentence.substring(done), null);
    }

    /** Reads what the percent sign at a position starts, or returns null if it is just a percent sign. */
    static @Nullable Token token(String sentence, int at) {
        boolean bracket = sentence.startsWith("(", at + 1);
        int start = at + (bracket ? 2 : 1);
        boolean number = start < sentence.length() && Character.isDigit(sentence.charAt(start));
        int end = start;
        while (end < sentence.length()
                && (Character.isDigit(sentence.charAt(end)) || (!number && Ascii.isWord(sentence.charAt(end))))) {
            end++;
        }
        String word = sentence.substring(start, end);
        if (bracket || number) {
            boolean whole =
                    sentence.startsWith(bracket ? ")" : "$", end) && isConversion(sentence, end + 1) && end > start;
            return whole ? new Token(word, end + 2) : new Token(MALFORMED, end);
        }
        // In %s%s and %d%%, the second sign starts something of its own.
        boolean conversion = isConversion(sentence, start);
        if (word.length() > (conversion ? 1 : 0) && sentence.startsWith("%", end)) {
            return new Token(word, end + 1);
        }
        return conversion ? new Token(NEXT, start + 1) : null;
    }

    private static boolean isConversion(String sentence, int at) {
        return sentence.startsWith("s", at) || sentence.startsWith("d", at);
    }
}
