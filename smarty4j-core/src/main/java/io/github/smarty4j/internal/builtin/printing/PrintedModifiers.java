package io.github.smarty4j.internal.builtin.printing;

import io.github.smarty4j.internal.builtin.data.NumberFormatting;
import io.github.smarty4j.internal.builtin.data.Rounding;
import io.github.smarty4j.internal.builtin.text.Escaping;
import io.github.smarty4j.internal.builtin.text.LetterCase;
import io.github.smarty4j.internal.builtin.text.Truncation;
import io.github.smarty4j.internal.runtime.output.FixedPoint;
import io.github.smarty4j.internal.runtime.output.Mapper;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.output.Transcoder;
import io.github.smarty4j.plugin.Context;
import java.math.BigDecimal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a built-in modifier does when its result is printed, without the string in between. A twin has the name and
 * the parameters of the built-in's method, followed by the output and whether to escape. It handles the usual case,
 * and leaves any other to the built-in.
 */
public final class PrintedModifiers {
    /** The modifiers that have a twin here. */
    public static final Set<String> NAMES = Set.of("truncate", "upper", "lower", "escape", "number_format");

    private static final int LONG_DIGITS = 18;

    private PrintedModifiers() {}

    public static void truncate(
            Context context,
            String text,
            @Nullable Object length,
            String etc,
            boolean breakWords,
            boolean middle,
            Output out,
            boolean escape) {
        int start = out.mark();
        if (escape && length instanceof Long most && most > 0 && !middle) {
            int cut = Truncation.cut(text, most, etc, breakWords);
            if (cut < 0) {
                out.html(text);
                return;
            }
            if (Transcoder.write(out, text, cut, true) && Transcoder.write(out, etc, etc.length(), true)) {
                return;
            }
            out.rewind(start);
        }
        out.print(Truncation.truncate(context, text, length, etc, breakWords, middle), escape);
    }

    public static void upper(Context context, @Nullable Object value, Output out, boolean escape) {
        if (!(escape && value instanceof String text && Mapper.inCase(out, text, true))) {
            out.print(LetterCase.upper(context, value), escape);
        }
    }

    public static void lower(Context context, @Nullable Object value, Output out, boolean escape) {
        if (!(escape && value instanceof String text && Mapper.inCase(out, text, false))) {
            out.print(LetterCase.lower(context, value), escape);
        }
    }

    public static void escape(
            Context context,
            @Nullable Object value,
            String type,
            @Nullable String charSet,
            boolean doubleEncode,
            Output out,
            boolean escape) {
        if (value instanceof String text) {
            boolean done = type.equals("url")
                    ? Mapper.url(out, text)
                    : !escape
                            && type.equals("html")
                            && charSet == null
                            && doubleEncode
                            && Transcoder.write(out, text, text.length(), true);
            if (done) {
                return;
            }
        }
        out.print(Escaping.escape(context, value, type, charSet, doubleEncode), escape);
    }

    public static void numberFormat(
            Context context,
            Number number,
            long decimals,
            @Nullable String point,
            @Nullable String comma,
            Output out,
            boolean escape) {
        long scaled = isPlain(point) && isPlain(comma) ? scaled(number, decimals) : Rounding.UNSCALED;
        if (scaled == Rounding.UNSCALED
                || !FixedPoint.write(
                        out,
                        scaled,
                        (int) decimals,
                        point == null ? '.' : point.charAt(0),
                        comma == null ? ',' : comma.charAt(0))) {
            out.print(NumberFormatting.numberFormat(context, number, decimals, point, comma), escape);
        }
    }

    private static long scaled(Number number, long decimals) {
        if (number instanceof Double || number instanceof Integer || number instanceof Long) {
            return Rounding.scaled(number.doubleValue(), decimals);
        }
        // An amount of money needs no rounding, and fits into a long.
        return number instanceof BigDecimal amount
                        && amount.scale() >= 0
                        && amount.scale() <= decimals
                        && decimals <= LONG_DIGITS - amount.precision()
                ? amount.movePointRight((int) decimals).longValue()
                : Rounding.UNSCALED;
    }

    private static boolean isPlain(@Nullable String separator) {
        return separator == null || separator.equals(".") || separator.equals(",") || separator.equals(" ");
    }
}
