package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** The {@code truncate} modifier. Lengths are in code points. */
public final class Truncation {
    private Truncation() {}

    /** Shortens text to {@code length} characters, {@code etc} included. */
    @SmartyModifier
    public static @Nullable String truncate(
            Context context,
            TextSink out,
            String string,
            @Default("80") @Nullable Object length,
            @Default("...") String etc,
            @Default("false") boolean breakWords,
            @Default("false") boolean middle) {
        Object limit = Values.plain(length);
        if (limit instanceof Long whole) {
            return whole == 0 ? "" : shorten(context, out, string, whole, etc, breakWords, middle);
        }
        // Smarty compares the length loosely, so null cuts any text, and true or a word cuts none.
        if (Values.compare(Unicode.length(Cost.read(context, string)), limit) <= 0) {
            return string;
        }
        return shorten(context, out, string, Values.integer(Values.number(limit)), etc, breakWords, middle);
    }

    private static @Nullable String shorten(
            Context context, TextSink out, String string, long length, String etc, boolean breakWords, boolean middle) {
        int cut = cut(string, length, etc, breakWords || middle);
        if (cut < 0) {
            return string;
        }
        if (!middle) {
            out.append(string, 0, cut).append(etc);
            return null;
        }
        context.reserve((long) cut + etc.length());
        int kept = string.codePointCount(0, cut);
        int half = kept / 2;
        // With room for one character only, Smarty prints the first one after the ending.
        String tail = half == 0
                ? string.substring(0, cut)
                : string.substring(string.offsetByCodePoints(string.length(), -half));
        return string.substring(0, Unicode.advance(string, 0, half)).concat(etc).concat(tail);
    }

    /**
     * Returns the index at which {@code etc} replaces the rest of the text, or -1 if the text fits. A length of 0 is
     * the caller's to handle: it prints nothing, not even {@code etc}.
     */
    private static int cut(String text, long length, String etc, boolean breakWords) {
        if (length >= 0 && Unicode.advance(text, 0, length) == text.length()) {
            return -1;
        }
        long room = length <= 0 ? 0 : length - Unicode.length(etc);
        if (room <= 0) {
            return 0;
        }
        int limit = Unicode.advance(text, 0, room);
        if (breakWords) {
            return limit;
        }
        // Smarty does not take a line feed just past the limit as the end of a word, unless it is the first word.
        boolean atWordEnd = text.charAt(limit) != '\n' && Unicode.isSpace(text.charAt(limit));
        int cut = limit;
        while (!atWordEnd && cut > 0 && !Unicode.isSpace(text.charAt(cut - 1))) {
            cut--;
        }
        if (cut == 0) {
            return limit;
        }
        while (cut > 0 && Unicode.isSpace(text.charAt(cut - 1))) {
            cut--;
        }
        return cut;
    }
}
