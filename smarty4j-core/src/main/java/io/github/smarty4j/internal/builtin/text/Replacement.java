package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** Replacement of plain text. */
public final class Replacement {
    private static final int DEEPEST = 256;

    private Replacement() {}

    /** Unlike {@code str_replace}, Smarty's modifier descends into nested arrays. */
    @SmartyModifier
    public static Object replace(
            Context context, @Nullable Object string, @Nullable Object search, @Nullable Object replace) {
        if (string instanceof String text && search instanceof String old && replace instanceof String replacement) {
            return replaceAll(context, text, old, replacement);
        }
        return replaceNested(context, string, reusable(search), reusable(replace), 0);
    }

    private static Object replaceNested(
            Context context, @Nullable Object subject, @Nullable Object search, @Nullable Object replace, int depth) {
        if (!Values.isArray(subject)) {
            boolean mismatched = Values.isArray(replace) && !Values.isArray(search);
            return mismatched ? false : replaceEach(context, Values.string(subject), search, replace, false);
        }
        if (depth > DEEPEST) {
            throw new SmartyException(
                    "replace: the array contains itself, or is nested more than " + DEEPEST + " deep");
        }
        return Subjects.map(context, subject, element -> replaceNested(context, element, search, replace, depth + 1));
    }

    @SmartyModifier("str_replace")
    public static Object strReplace(
            Context context, @Nullable Object search, @Nullable Object replace, @Nullable Object subject) {
        return replaceFlat(context, reusable(search), reusable(replace), subject, false);
    }

    @SmartyModifier("str_ireplace")
    public static Object strIreplace(
            Context context, @Nullable Object search, @Nullable Object replace, @Nullable Object subject) {
        return replaceFlat(context, reusable(search), reusable(replace), subject, true);
    }

    /** Copies a Java collection once, rather than for each subject. */
    static @Nullable Object reusable(@Nullable Object value) {
        return Values.isArray(value) ? Values.array(value) : value;
    }

    private static Object replaceFlat(
            Context context,
            @Nullable Object search,
            @Nullable Object replace,
            @Nullable Object subject,
            boolean anyCase) {
        if (Values.isArray(replace) && !Values.isArray(search)) {
            throw new SmartyException("the replacement can be an array only if the search is one");
        }
        return Subjects.mapText(context, subject, text -> replaceEach(context, text, search, replace, anyCase));
    }

    private static String replaceEach(
            Context context, String subject, @Nullable Object search, @Nullable Object replace, boolean anyCase) {
        if (!(search instanceof PhpArray searches)) {
            return replaceOne(context, subject, Values.string(search), Values.string(replace), anyCase);
        }
        String text = subject;
        for (int i = 0; i < searches.size(); i++) {
            context.work(1);
            text = replaceOne(context, text, Values.string(searches.valueAt(i)), partner(replace, i), anyCase);
        }
        return text;
    }

    /** The replacement for the search at this position: an array that runs out gives the empty string. */
    static String partner(@Nullable Object replace, int position) {
        if (replace instanceof PhpArray replacements) {
            return position < replacements.size() ? Values.string(replacements.valueAt(position)) : "";
        }
        return Values.string(replace);
    }

    private static String replaceOne(Context context, String text, String old, String replacement, boolean anyCase) {
        if (old.length() > 4L * text.length()) {
            return text;
        }
        if (!Unicode.isValid(old)) {
            // A stray byte can be part of a character of the text.
            String bytes = ByteText.of(Cost.read(context, replacement));
            return ByteText.toText(splice(context, ByteText.of(text), ByteText.of(old), bytes, anyCase));
        }
        return Bytes.normalize(splice(context, text, old, replacement, anyCase));
    }

    static String replaceAll(Context context, String text, String old, String replacement) {
        return replaceOne(context, text, old, replacement, false);
    }

    private static String splice(Context context, String text, String old, String replacement, boolean anyCase) {
        String haystack = Cost.read(context, anyCase ? Ascii.lower(text) : text);
        Needle needle = new Needle(anyCase ? Ascii.lower(old) : old);
        int found = old.isEmpty() ? -1 : needle.firstIn(haystack, 0);
        if (found < 0) {
            return text;
        }
        if (old.length() == 1 && replacement.length() == 1 && !anyCase) {
            return Cost.made(context, text.replace(old.charAt(0), replacement.charAt(0)));
        }
        TextBuilder out = new TextBuilder(context, (long) text.length() + replacement.length());
        int copied = 0;
        for (; found >= 0; found = needle.firstIn(haystack, copied)) {
            out.append(text, copied, found).append(replacement);
            copied = found + old.length();
        }
        return out.append(text, copied, text.length()).toString();
    }
}
