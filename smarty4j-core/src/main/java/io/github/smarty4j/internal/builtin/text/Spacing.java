package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.Prepared;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** Built-ins that add or remove white space. */
public final class Spacing {
    private static final String BLANKS = " \n\r\t\013\0";

    private Spacing() {}

    @SmartyModifier
    public static Object indent(
            Context context, @Nullable Object string, @Default("4") long chars, @Default(" ") String character) {
        String margin = Concatenation.repeat(context, character, chars, "indent");
        return Subjects.mapText(context, string, text -> indentLines(context, text, margin));
    }

    /** Blank lines are indented too, but not the nothing after a final line feed. */
    static String indentLines(Context context, String text, String margin) {
        TextBuilder out = new TextBuilder(context, text.length());
        int start = 0;
        do {
            int feed = text.indexOf('\n', start);
            int end = feed < 0 ? text.length() : feed + 1;
            out.append(margin).append(text, start, end);
            start = end;
        } while (start < text.length());
        return out.toString();
    }

    /** Replaces each run of white space. */
    @SmartyModifier
    public static @Nullable Object strip(
            Context context, TextSink out, @Nullable Object string, @Default(" ") String replace) {
        return Values.isArray(string)
                ? Subjects.mapText(context, string, text -> collapse(context, text, replace))
                : collapse(context, out, Values.string(string), replace);
    }

    static String collapse(Context context, String text, String replacement) {
        TextSink out = BuiltInContext.of(context).collectedText();
        return CollectedText.string(collapse(context, out, text, replacement), out);
    }

    private static @Nullable String collapse(Context context, TextSink out, String text, String replacement) {
        if (!Unicode.isValid(Cost.read(context, text))) {
            return "";
        }
        boolean keepsSpace = replacement.equals(" ");
        int copied = 0;
        int i = 0;
        while (i < text.length()) {
            int start = i;
            while (i < text.length() && Unicode.isSpace(text.charAt(i))) {
                i++;
            }
            if (i > start && !(keepsSpace && i == start + 1 && text.charAt(start) == ' ')) {
                out.append(text, copied, start).append(replacement);
                copied = i;
            }
            i++;
        }
        out.append(text, copied, text.length());
        return null;
    }

    @SmartyModifier
    public static String spacify(Context context, String string, @Default(" ") String spacifyChar) {
        TextBuilder out = new TextBuilder(context, string.length());
        int i = 0;
        while (i < string.length()) {
            int c = string.codePointAt(i);
            out.append(i == 0 ? "" : spacifyChar).appendCodePoint(c);
            i += Character.charCount(c);
        }
        return out.toString();
    }

    /** CR LF and LF CR each count as one line end. */
    @SmartyModifier
    public static @Nullable String nl2br(
            Context context, TextSink out, @Nullable Object string, @Default("true") boolean useXhtml) {
        String text = Cost.read(context, Values.string(string));
        int feed = text.indexOf('\n');
        int carriage = text.indexOf('\r');
        if (feed < 0 && carriage < 0) {
            return text;
        }
        int copied = 0;
        while (feed >= 0 || carriage >= 0) {
            int end = feed < 0 || (carriage >= 0 && carriage < feed) ? carriage : feed;
            out.append(text, copied, end).append(useXhtml ? "<br />" : "<br>");
            copied = end;
            // The two kinds side by side are one break.
            int next = end + (Math.max(feed, carriage) == end + 1 ? 2 : 1);
            feed = feed >= 0 && feed < next ? text.indexOf('\n', next) : feed;
            carriage = carriage >= 0 && carriage < next ? text.indexOf('\r', next) : carriage;
        }
        out.append(text, copied, text.length());
        return null;
    }

    @SmartyModifier
    public static @Nullable String trim(
            Context context, TextSink out, String string, @Default(BLANKS) @Prepared("withRanges") ByteSet characters) {
        return trimEnds(context, out, string, characters, true, true);
    }

    @SmartyModifier
    public static @Nullable String ltrim(
            Context context, TextSink out, String string, @Default(BLANKS) @Prepared("withRanges") ByteSet characters) {
        return trimEnds(context, out, string, characters, true, false);
    }

    @SmartyModifier
    public static @Nullable String rtrim(
            Context context, TextSink out, String string, @Default(BLANKS) @Prepared("withRanges") ByteSet characters) {
        return trimEnds(context, out, string, characters, false, true);
    }

    private static @Nullable String trimEnds(
            Context context, TextSink out, String string, ByteSet set, boolean left, boolean right) {
        boolean bytewise = !set.isAscii();
        String text = Cost.read(context, bytewise ? ByteText.of(string) : string);
        int start = 0;
        int end = text.length();
        while (left && start < end && set.contains(text.charAt(start))) {
            start++;
        }
        while (right && end > start && set.contains(text.charAt(end - 1))) {
            end--;
        }
        return bytewise
                ? ByteText.toText(Cost.made(context, text.substring(start, end)))
                : Cost.part(context, out, text, start, end);
    }
}
