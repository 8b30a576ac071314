package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import org.jspecify.annotations.Nullable;

/** PHP's questions about what a text holds, and how two texts are ordered. All compare bytes. */
public final class TextTests {
    private TextTests() {}

    @SmartyModifier("str_contains")
    public static boolean strContains(Context context, String haystack, String needle) {
        return new Needle(Cost.readBytes(context, needle)).firstIn(Cost.readBytes(context, haystack), 0) >= 0;
    }

    @SmartyModifier("str_starts_with")
    public static boolean strStartsWith(Context context, String haystack, String needle) {
        return Cost.readBytes(context, haystack).startsWith(Cost.readBytes(context, needle));
    }

    @SmartyModifier("str_ends_with")
    public static boolean strEndsWith(Context context, String haystack, String needle) {
        return Cost.readBytes(context, haystack).endsWith(Cost.readBytes(context, needle));
    }

    /** Occurrences that overlap count once. */
    @SmartyModifier("substr_count")
    public static long substrCount(
            Context context, String haystack, String needle, @Default("0") long offset, @Nullable Long length) {
        if (needle.isEmpty()) {
            throw new SmartyException("substr_count cannot count an empty text");
        }
        String all = Cost.readBytes(context, haystack);
        long start = offset < 0 ? all.length() + offset : offset;
        long end = length == null ? all.length() : length + (length < 0 ? all.length() : start);
        if (start < 0 || end < start || end > all.length()) {
            throw new SmartyException(
                    "substr_count's offset or length is outside the text, which has " + all.length() + " bytes");
        }
        String part = all.substring((int) start, (int) end);
        String sought = Cost.readBytes(context, needle);
        Needle search = new Needle(sought);
        long count = 0;
        for (int at = search.firstIn(part, 0); at >= 0; at = search.firstIn(part, at + sought.length())) {
            count++;
        }
        return count;
    }

    @SmartyModifier
    public static long strcmp(Context context, String string1, String string2) {
        return strncmp(context, string1, string2, Integer.MAX_VALUE);
    }

    @SmartyModifier
    public static long strcasecmp(Context context, String string1, String string2) {
        return strcmp(context, Ascii.lower(string1), Ascii.lower(string2));
    }

    /** The difference of the first bytes that differ; if one text begins the other, -1, 0 or 1 by their lengths. */
    @SmartyModifier
    public static long strncmp(Context context, String string1, String string2, long length) {
        if (length < 0) {
            throw new SmartyException("cannot compare a negative number of bytes");
        }
        String first = head(Cost.readBytes(context, string1), length);
        String second = head(Cost.readBytes(context, string2), length);
        int order = first.compareTo(second);
        return first.startsWith(second) || second.startsWith(first) ? Integer.signum(order) : order;
    }

    @SmartyModifier
    public static long strncasecmp(Context context, String string1, String string2, long length) {
        return strncmp(context, Ascii.lower(string1), Ascii.lower(string2), length);
    }

    private static String head(String text, long length) {
        return text.substring(0, (int) Math.min(text.length(), length));
    }
}
