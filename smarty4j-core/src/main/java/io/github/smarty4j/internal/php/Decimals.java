package io.github.smarty4j.internal.php;

import io.github.smarty4j.value.Values;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The decimal forms of numbers. */
public final class Decimals {
    private static final int PRINTED_DIGITS = 14;

    private Decimals() {}

    /** A float as a template prints it, with 14 significant digits. */
    public static String print(double value) {
        return Values.string(value, PRINTED_DIGITS);
    }

    /** A float as {@code var_dump} prints it, with the fewest digits that read back the same. */
    public static String shortest(double value) {
        return Values.string(value, 0);
    }

    /** A finite result of {@link Values#number} as a decimal. A float counts as it is written: 0.1 is one tenth. */
    public static BigDecimal exact(Number number) {
        if (number instanceof BigDecimal decimal) {
            return decimal;
        } else if (number instanceof BigInteger integer) {
            return new BigDecimal(integer);
        } else if (number instanceof Double decimal) {
            return new BigDecimal(shortest(decimal)).stripTrailingZeros();
        }
        return BigDecimal.valueOf(number.longValue());
    }

    /** Tells whether a number is of one of the two types that stay exact. */
    public static boolean isBig(Number number) {
        return number instanceof BigDecimal || number instanceof BigInteger;
    }

    /** Tells whether two results of {@link Values#number} meet as decimals: one is big, and neither is infinite or NaN. */
    public static boolean meetExactly(Number a, Number b) {
        return (isBig(a) || isBig(b)) && isFinite(a) && isFinite(b);
    }

    private static boolean isFinite(Number number) {
        return !(number instanceof Double decimal) || Double.isFinite(decimal);
    }
}
