package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.internal.php.Decimals;
import io.github.smarty4j.internal.runtime.output.FixedPoint;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Numbers with a fixed count of decimals and grouped thousands. */
public final class NumberFormatting {
    private static final int GROUP = 3;
    private static final int LONG_DIGITS = 18;

    private NumberFormatting() {}

    /** Rounds half away from zero, and never prints a negative zero. */
    @SmartyModifier("number_format")
    public static @Nullable String numberFormat(
            Context context,
            TextSink out,
            Number num,
            @Default("0") long decimals,
            @Nullable String decimalSeparator,
            @Nullable String thousandsSeparator) {
        String point = decimalSeparator == null ? "." : decimalSeparator;
        String comma = thousandsSeparator == null ? "," : thousandsSeparator;
        long scaled = decimals > FixedPoint.MOST_PLACES ? Rounding.UNSCALED : scaled(num, decimals);
        if (scaled == Rounding.UNSCALED) {
            return format(context, num, decimals, point, comma);
        }
        if (scaled < 0) {
            out.append('-');
        }
        FixedPoint.write(out, Math.abs(scaled), (int) decimals, point, comma);
        return null;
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

    private static String format(Context context, Number num, long decimals, String point, String comma) {
        int places = (int) Math.max(0, Math.min(decimals, Integer.MAX_VALUE));
        long scaled = Decimals.isBig(num) ? Rounding.UNSCALED : Rounding.scaled(Values.decimal(num), places);
        if (scaled != Rounding.UNSCALED) {
            return layOut(context, scaled < 0, Long.toString(Math.abs(scaled)), places, places, point, comma);
        }
        int rounded = Math.min(places, Rounding.MAX_PLACES);
        BigDecimal decimal;
        if (Decimals.isBig(num)) {
            decimal = Rounding.exact(num, rounded, RoundingMode.HALF_UP);
        } else {
            double value = Rounding.round(Values.decimal(num), rounded, Rounding.HALF_UP);
            if (!Double.isFinite(value)) {
                return Double.isNaN(value) ? "nan" : "inf";
            }
            // Past its fifteenth digit a float shows what is really stored.
            decimal = Rounding.exact(new BigDecimal(value), rounded, RoundingMode.HALF_EVEN);
        }
        decimal = decimal.setScale(Math.max(0, decimal.scale()));
        String digits = decimal.unscaledValue().abs().toString();
        return layOut(context, decimal.signum() < 0, digits, decimal.scale(), places, point, comma);
    }

    /** The last {@code scale} of the digits are decimals, to be padded with zeros up to {@code places}. */
    private static String layOut(
            Context context, boolean negative, String digits, int scale, int places, String point, String comma) {
        int whole = digits.length() - scale;
        long length =
                2L + Math.max(0, whole) + (long) Math.max(0, whole / GROUP) * comma.length() + point.length() + places;
        context.reserve(length);
        StringBuilder out = new StringBuilder((int) Math.min(length, 64));
        if (negative) {
            out.append('-');
        }
        if (whole <= 0) {
            out.append('0');
        }
        for (int i = 0; i < whole; i++) {
            if (i > 0 && (whole - i) % GROUP == 0) {
                out.append(comma);
            }
            out.append(digits.charAt(i));
        }
        if (places > 0) {
            out.append(point);
        }
        for (int place = 0; place < places; place++) {
            out.append(place < scale && whole + place >= 0 ? digits.charAt(whole + place) : '0');
        }
        return out.toString();
    }
}
