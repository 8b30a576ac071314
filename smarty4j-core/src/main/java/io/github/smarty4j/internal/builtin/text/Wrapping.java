package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Attribute;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.OtherAttributes;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code wordwrap} modifier and the {@code {textformat}} block. Widths are in code points. */
public final class Wrapping {
    private static final int EMAIL_WIDTH = 72;

    private Wrapping() {}

    /** Breaks lines at white space, and with {@code cut} inside words that are wider than a line. */
    @SmartyModifier
    public static String wordwrap(
            Context context,
            String string,
            @Default("80") @Nullable Object width,
            @Attribute("break") @Default("\n") String lineBreak,
            @Default("false") boolean cut) {
        TextBuilder out = new TextBuilder(context, string.length());
        long longestWord = cut ? longestWord(width) : Long.MAX_VALUE;
        // A width that is text is read again for each comparison.
        String widthText = Values.plain(width) instanceof String text ? text : "";
        long column = 0;
        // A white-space character waits here, as it is dropped if what follows does not fit.
        String held = "";
        int start = 0;
        while (start < string.length()) {
            boolean space = Unicode.isSpace(string.charAt(start));
            int end = space ? start + 1 : wordEnd(string, start, longestWord);
            int length = string.codePointCount(start, end);
            column += length;
            Cost.read(context, widthText);
            if (width instanceof Long most ? column <= most : Values.compare(column, width) <= 0) {
                out.append(held);
                column = string.charAt(start) == '\n' ? 0 : column;
            } else if (!space) {
                out.append(out.length() == 0 ? "" : lineBreak);
                column = length;
            }
            held = space ? string.substring(start, end) : "";
            out.append(string, start, space ? start : end);
            start = end;
        }
        return Unicode.isValid(string) ? out.append(held).toString() : "";
    }

    @SmartyModifier("mb_wordwrap")
    public static String mbWordwrap(
            Context context,
            String string,
            @Default("75") @Nullable Object width,
            @Attribute("break") @Default("\n") String lineBreak,
            @Default("false") boolean cut) {
        return wordwrap(context, string, width, lineBreak, cut);
    }

    /** Smarty compares the width loosely, but cuts words only at one that is a number. */
    private static long longestWord(@Nullable Object width) {
        Number number = Values.numeric(width);
        return number == null || number.doubleValue() < 0 ? Long.MAX_VALUE : Math.max(Values.integer(number), 1);
    }

    private static int wordEnd(String text, int start, long longest) {
        int end = start;
        for (long count = 0; count < longest && end < text.length() && !Unicode.isSpace(text.charAt(end)); count++) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    /** Fills and indents paragraphs. Smarty casts the numbers, and ignores attributes that it does not know. */
    @SmartyBlock
    public static String textformat(
            Context context,
            Body body,
            @Default("") String style,
            @Default("80") @Nullable Object wrap,
            @Default("\n") String wrapChar,
            @Default("false") boolean wrapCut,
            @Nullable Object indent,
            @Nullable Object indentFirst,
            @Default(" ") String indentChar,
            @OtherAttributes Map<String, @Nullable Object> ignored) {
        long margin = Values.integer(indent);
        long width = (style.equals("email") ? EMAIL_WIDTH : Values.integer(wrap)) - margin;
        String everyLine =
                new TextBuilder(context, 0).repeat(indentChar, margin).toString();
        String firstLine = new TextBuilder(context, 0)
                .repeat(indentChar, Values.integer(indentFirst))
                .toString();
        String text = body.render();
        TextBuilder out = new TextBuilder(context, text.length());
        int start = 0;
        while (start <= text.length()) {
            int end = paragraphEnd(text, start);
            String paragraph = text.substring(start, end);
            if (Values.truth(paragraph)) {
                String words = firstLine.concat(withoutOuterSpace(Spacing.collapse(context, paragraph, " ")));
                paragraph = Spacing.indentLines(context, wordwrap(context, words, width, wrapChar, wrapCut), everyLine);
            }
            out.append(paragraph).repeat(wrapChar, end < text.length() ? 2 : 0);
            start = end + 2;
        }
        return out.toString();
    }

    /** Any two line-end characters part paragraphs, even one CR LF. */
    private static int paragraphEnd(String text, int start) {
        int end = start;
        while (end < text.length() && !(Ascii.isLineEnd(text, end) && Ascii.isLineEnd(text, end + 1))) {
            end++;
        }
        return end;
    }

    private static String withoutOuterSpace(String words) {
        int start = words.startsWith(" ") ? 1 : 0;
        return words.substring(start, Math.max(start, words.length() - (words.endsWith(" ") ? 1 : 0)));
    }
}
