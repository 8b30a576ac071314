package io.github.smarty4j.internal.builtin.filter;

import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.OutputFilter;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** The output filter {@code highlight}. It marks the words, or the list of phrases, in the variable {@code $highlight}. */
public final class Highlight implements OutputFilter {
    private static final int MOST_TERMS = 32;
    private static final int LONGEST_TERM = 100;
    private static final int CHARACTERS_PER_STEP = 256;

    @Override
    public String filter(String page, Context context) {
        List<String> terms = terms(context);
        return terms.isEmpty()
                ? page
                : HtmlScanner.rewrite(
                        page, (part, text) -> part == HtmlScanner.Stretch.TEXT ? mark(text, terms, context) : text);
    }

    /** A visitor types the terms, so their number and length are bounded. They are sought as a page spells them. */
    private static List<String> terms(Context context) {
        Object value = context.get("highlight");
        Collection<?> given = Values.isArray(value)
                ? Values.array(value).values()
                : List.of(Values.string(value).split("\\s+", -1));
        List<String> terms = new ArrayList<>();
        for (Object element : given) {
            context.work(1);
            String term = Values.string(element).strip();
            if (!term.isEmpty() && term.length() <= LONGEST_TERM && terms.size() < MOST_TERMS) {
                terms.add(context.escape(term));
            }
        }
        terms.sort(Comparator.comparingInt(String::length).reversed());
        return terms;
    }

    private static String mark(String text, List<String> terms, Context context) {
        StringBuilder out = new StringBuilder(text.length());
        int at = 0;
        for (int turn = 0; at < text.length(); turn++) {
            if (turn % CHARACTERS_PER_STEP == 0) {
                context.work(1);
            }
            String term = HtmlScanner.firstAt(text, terms, at);
            int end = term == null ? afterCharacter(text, at) : at + term.length();
            context.reserve(term == null ? 0 : "<mark></mark>".length());
            out.append(term == null ? "" : "<mark>").append(text, at, end).append(term == null ? "" : "</mark>");
            at = end;
        }
        return out.toString();
    }

    /** A character reference counts as one character. */
    private static int afterCharacter(String text, int at) {
        int end = at + 1;
        while (text.charAt(at) == '&'
                && end < text.length()
                && (Ascii.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '#')) {
            end++;
        }
        return text.startsWith(";", end) && end > at + 1 ? end + 1 : at + 1;
    }
}
