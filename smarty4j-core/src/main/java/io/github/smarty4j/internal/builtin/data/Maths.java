package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.plugin.Arity;
import io.github.smarty4j.internal.php.Arithmetic;
import io.github.smarty4j.internal.php.Decimals;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.math.RoundingMode;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** PHP's mathematical functions. Big numbers stay exact where the result allows. */
public final class Maths {
    private Maths() {}

    @SmartyModifier
    public static Object abs(Number num) {
        Number number = Values.number(num);
        if (number instanceof Double decimal) {
            return Math.abs(decimal);
        }
        return Arithmetic.less(number, 0L) ? Arithmetic.negate(number) : number;
    }

    @SmartyModifier
    public static Number ceil(Number num) {
        return Decimals.isBig(num)
                ? Rounding.exact(num, 0, RoundingMode.CEILING)
                : Double.valueOf(Math.ceil(Values.decimal(num)));
    }

    @SmartyModifier
    public static Number floor(Number num) {
        return Decimals.isBig(num)
                ? Rounding.exact(num, 0, RoundingMode.FLOOR)
                : Double.valueOf(Math.floor(Values.decimal(num)));
    }

    /** Smarty casts all three arguments, so text that is not a number rounds to 0. */
    @SmartyModifier
    public static Number round(@Nullable Object num, @Nullable Object precision, @Nullable Object mode) {
        int places = (int) Math.max(-Rounding.MAX_PLACES, Math.min(Values.integer(precision), Rounding.MAX_PLACES));
        long ties = mode == null ? Rounding.HALF_UP : Values.integer(mode);
        if (Values.plain(num) instanceof Number number && Decimals.isBig(number)) {
            return Rounding.exact(number, places, ties).stripTrailingZeros();
        }
        return Rounding.round(Values.decimal(num), places, ties);
    }

    @SmartyModifier
    public static double sqrt(double num) {
        return Math.sqrt(num);
    }

    @SmartyModifier
    @Arity(min = 2)
    public static Object pow(@Nullable Object num, @Nullable Object exponent) {
        return Arithmetic.power(num, exponent);
    }

    @SmartyModifier
    public static long intdiv(long num1, long num2) {
        if (num2 == 0 || (num1 == Long.MIN_VALUE && num2 == -1)) {
            throw new SmartyException(num2 == 0 ? "division by zero" : "intdiv's result is too large for an integer");
        }
        return num1 / num2;
    }

    @SmartyModifier
    public static double fmod(double num1, double num2) {
        return num1 % num2;
    }

    @SmartyModifier
    public static String dechex(long num) {
        return Long.toHexString(num);
    }

    /** As {@code mt_rand}, with the bounds in either order. */
    @SmartyModifier
    public static long rand(@Nullable Long min, @Nullable Long max) {
        return min != null && max != null ? mtRand(Math.min(min, max), Math.max(min, max)) : mtRand(min, max);
    }

    /** The least of the arguments, or of the elements of a lone array. */
    @SmartyModifier
    public static @Nullable Object min(Context context, @Nullable Object value, @Nullable Object... values) {
        return extreme(context, "min", value, values, true);
    }

    /** The greatest of the arguments, or of the elements of a lone array. */
    @SmartyModifier
    public static @Nullable Object max(Context context, @Nullable Object value, @Nullable Object... values) {
        return extreme(context, "max", value, values, false);
    }

    private static @Nullable Object extreme(
            Context context, String function, @Nullable Object first, @Nullable Object[] rest, boolean least) {
        PhpArray candidates = rest.length == 0 ? ArrayArguments.array(context, first, function) : PhpArray.of(rest);
        if (candidates.isEmpty()) {
            throw new SmartyException(function + " needs an array with at least one element");
        }
        Object best = rest.length == 0 ? candidates.valueAt(0) : first;
        for (int i = rest.length == 0 ? 1 : 0; i < candidates.size(); i++) {
            Object candidate = candidates.valueAt(i);
            ArrayArguments.weigh(context, best);
            ArrayArguments.weigh(context, candidate);
            // Which side a value stands on matters when two have no order, and PHP's two forms differ in that.
            int order = rest.length == 0 ? -Values.compare(best, candidate) : Values.compare(candidate, best);
            if (least ? order < 0 : order > 0) {
                best = candidate;
            }
        }
        return best;
    }

    /** A random integer between two bounds inclusive, or from 0 to 2^31 - 1. It is not fit for secrets. */
    @SmartyModifier("mt_rand")
    public static long mtRand(@Nullable Long min, @Nullable Long max) {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        if (min == null && max == null) {
            return random.nextLong(Integer.MAX_VALUE + 1L);
        } else if (min == null || max == null) {
            throw new SmartyException("mt_rand takes both a minimum and a maximum, or neither");
        } else if (max < min) {
            throw new SmartyException("mt_rand needs a maximum that is not less than its minimum");
        } else if (max < Long.MAX_VALUE) {
            return random.nextLong(min, max + 1);
        }
        return min == Long.MIN_VALUE ? random.nextLong() : random.nextLong(min - 1, max) + 1;
    }
}
