package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;

/** PHP's searches for plain text. They give a position in bytes or a part of the text, or else false. */
public final class Searching {
    private Searching() {}

    @SmartyModifier
    public static Object strpos(Context context, String haystack, String needle, @Default("0") long offset) {
        String bytes = Cost.readBytes(context, haystack);
        return position(new Needle(Cost.readBytes(context, needle)).firstIn(bytes, start(bytes, offset)));
    }

    @SmartyModifier
    public static Object stripos(Context context, String haystack, String needle, @Default("0") long offset) {
        return strpos(context, Ascii.lower(haystack), Ascii.lower(needle), offset);
    }

    /** A negative offset limits how late the needle may start, and a positive one how early. */
    @SmartyModifier
    public static Object strrpos(Context context, String haystack, String needle, @Default("0") long offset) {
        String bytes = Cost.readBytes(context, haystack);
        int start = start(bytes, offset);
        int found = new Needle(Cost.readBytes(context, needle)).lastIn(bytes, offset < 0 ? start : bytes.length());
        return position(found < offset ? -1 : found);
    }

    @SmartyModifier
    public static Object strripos(Context context, String haystack, String needle, @Default("0") long offset) {
        return strrpos(context, Ascii.lower(haystack), Ascii.lower(needle), offset);
    }

    /** Only the needle's first byte counts. */
    @SmartyModifier
    public static Object strrchr(Context context, String haystack, String needle) {
        char first = needle.isEmpty() ? 0 : Cost.readBytes(context, needle).charAt(0);
        return part(
                context, haystack, position(Cost.readBytes(context, haystack).lastIndexOf(first)), false);
    }

    @SmartyModifier
    public static Object strstr(
            Context context, String haystack, String needle, @Default("false") boolean beforeNeedle) {
        if (!Unicode.isValid(needle)) {
            return part(context, haystack, strpos(context, haystack, needle, 0), beforeNeedle);
        }
        int found = new Needle(Cost.read(context, needle)).firstIn(Cost.read(context, haystack), 0);
        return found < 0
                ? false
                : Cost.made(context, beforeNeedle ? haystack.substring(0, found) : haystack.substring(found));
    }

    @SmartyModifier
    public static Object stristr(
            Context context, String haystack, String needle, @Default("false") boolean beforeNeedle) {
        return part(context, haystack, stripos(context, haystack, needle, 0), beforeNeedle);
    }

    private static Object part(Context context, String haystack, Object position, boolean before) {
        if (!(position instanceof Long found)) {
            return false;
        }
        String bytes = ByteText.of(haystack);
        return Cost.made(
                context,
                ByteText.toText(before ? bytes.substring(0, found.intValue()) : bytes.substring(found.intValue())));
    }

    private static int start(String bytes, long offset) {
        if (offset > bytes.length() || offset < -bytes.length()) {
            throw new SmartyException(
                    "the offset " + offset + " is outside the text, which has " + bytes.length() + " bytes");
        }
        return (int) (offset < 0 ? bytes.length() + offset : offset);
    }

    private static Object position(int index) {
        return index < 0 ? false : Long.valueOf(index);
    }
}
