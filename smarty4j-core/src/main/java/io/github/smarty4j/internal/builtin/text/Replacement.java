package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.text.Ascii;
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
    public static @Nullable Object replace(
            Context context, TextSink out, @Nullable Object string, @Nullable Object search, @Nullable Object replace) {
        if (string instanceof String text && search instanceof String old && replace instanceof String replacement) {
            return replaceOne(context, out, text, old, replacement, false);
        }
        return replaceNested(context, string, reusable(search), replacementFor(search, replace), 0);
    }

    private static Object replaceNested(
            Context context, @Nullable Object subject, @Nullable Object search, @Nullable Object replace, int depth) {
        if (!Subjects.isSeveral(subject)) {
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
    public static @Nullable Object strReplace(
            Context context,
            TextSink out,
            @Nullable Object search,
            @Nullable Object replace,
            @Nullable Object subject) {
        if (subject instanceof String text && search instanceof String old && replace instanceof String replacement) {
            return replaceOne(context, out, text, old, replacement, false);
        }
        return replaceFlat(context, reusable(search), replacementFor(search, replace), subject, false);
    }

    @SmartyModifier("str_ireplace")
    public static Object strIreplace(
            Context context, @Nullable Object search, @Nullable Object replace, @Nullable Object subject) {
        return replaceFlat(context, reusable(search), replacementFor(search, replace), subject, true);
    }

    /** Copies a Java collection once, rather than for each subject. */
    static @Nullable Object reusable(@Nullable Object value) {
        return Values.isArray(value) ? Values.array(value) : value;
    }

    /** Like {@link #reusable}, but for a single search an array that is also a text is that text. */
    static @Nullable Object replacementFor(@Nullable Object search, @Nullable Object replace) {
        return Values.isArray(search) || Subjects.isSeveral(replace) ? reusable(replace) : Values.string(replace);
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
        PhpArray searches = search instanceof PhpArray array ? array : PhpArray.of(search);
        String text = subject;
        for (int i = 0; i < searches.size(); i++) {
            context.work(1);
            String old = Values.string(searches.valueAt(i));
            TextSink out = BuiltInContext.of(context).collectedText();
            text = CollectedText.string(replaceOne(context, out, text, old, partner(replace, i), anyCase), out);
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

    static String replaceAll(Context context, String text, String old, String replacement) {
        return replaceEach(context, text, old, replacement, false);
    }

    /** Returns the result, or writes it and returns null. */
    private static @Nullable String replaceOne(
            Context context, TextSink out, String text, String old, String replacement, boolean anyCase) {
        if (old.length() > 4L * text.length()) {
            return text;
        }
        if (Unicode.isValid(old)) {
            return splice(context, out, text, old, replacement, anyCase);
        }
        // A stray byte can be part of a character of the text.
        String bytes = ByteText.of(Cost.read(context, replacement));
        TextSink view = BuiltInContext.of(context).collectedText();
        return ByteText.toText(
                CollectedText.string(splice(context, view, ByteText.of(text), ByteText.of(old), bytes, anyCase), view));
    }

    private static @Nullable String splice(
            Context context, TextSink out, String text, String old, String replacement, boolean anyCase) {
        String haystack = Cost.read(context, anyCase ? Ascii.lower(text) : text);
        Needle needle = new Needle(anyCase ? Ascii.lower(old) : old);
        int found = old.isEmpty() ? -1 : needle.firstIn(haystack, 0);
        if (found < 0) {
            return text;
        }
        if (old.length() == 1
                && replacement.length() == 1
                && !anyCase
                && !Character.isSurrogate(replacement.charAt(0))) {
            return Cost.made(context, text.replace(old.charAt(0), replacement.charAt(0)));
        }
        int copied = 0;
        for (; found >= 0; found = needle.firstIn(haystack, copied)) {
            out.append(text, copied, found).append(replacement);
            copied = found + old.length();
        }
        out.append(text, copied, text.length());
        return null;
    }
}
