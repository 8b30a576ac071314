package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.php.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The digits of {@code %f}, {@code %e} and {@code %g}. A float is rounded from its exact binary value, ties to even. A
 * {@link BigDecimal} is rounded as {@code number_format} rounds it, ties away from zero.
 */
final class FloatNotation {
    private static final int MOST_DIGITS = 53;
    private static final int SHORTEST_DIGITS = 17;
    private static final int LARGEST_SCALE = 1000;
    private static final long[] POWERS_OF_TEN = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000};

    /** Below this, scaling by a power of ten errs by far less than {@link #CLEAR_OF_A_TIE}. */
    private static final double SAFELY_SCALED = 1e11;

    private static final double CLEAR_OF_A_TIE = 1e-3;

    private FloatNotation() {}

    /** Prints {@code number}, which is finite and is {@code value} as a float. */
    static String print(@Nullable Object value, double number, char type, int wanted) {
        int precision = Math.min(wanted, MOST_DIGITS);
        BigDecimal exact = exact(value);
        BigDecimal size = (exact == null ? new BigDecimal(number) : exact).abs();
        RoundingMode rounding = exact == null ? RoundingMode.HALF_EVEN : RoundingMode.HALF_UP;
        char letter = type < 'a' ? 'E' : 'e';
        String digits;
        if (type == 'f' || type == 'F') {
            digits = size.setScale(precision, rounding).toPlainString();
        } else if (type == letter) {
            digits = scientific(size.round(new MathContext(precision + 1, rounding)), precision, letter);
        } else {
            String general = precision < 0
                    ? general(new BigDecimal(Decimals.shortest(Math.abs(number))), SHORTEST_DIGITS, letter)
                    : general(
                            size.round(new MathContext(Math.max(precision, 1), rounding)),
                            Math.max(precision, 1),
                            letter);
            // Only this notation shows the sign of a negative zero.
            return Math.copySign(1, number) < 0 ? "-".concat(general) : general;
        }
        return number < 0 ? "-".concat(digits) : digits;
    }

    private static @Nullable BigDecimal exact(@Nullable Object value) {
        if (value instanceof BigDecimal decimal) {
            return Math.abs((long) decimal.scale()) < LARGEST_SCALE ? decimal : null;
        }
        return value instanceof BigInteger whole ? new BigDecimal(whole) : null;
    }

    /** The digits of {@code %f} without their point and sign, for prices and the like; -1 where a long will not do. */
    static long scaled(@Nullable Object value, double number, int places) {
        double power = places < POWERS_OF_TEN.length ? (double) POWERS_OF_TEN[places] : Double.NaN;
        double scaled = Math.abs(number) * power;
        long whole = (long) scaled;
        double excess = scaled - (double) whole - 0.5;
        // A big number and its float round alike only when they are clear of a tie.
        if (Double.isNaN(scaled)
                || scaled >= SAFELY_SCALED
                || (Math.abs(excess) < CLEAR_OF_A_TIE && exact(value) != null)) {
            return -1;
        }
        // If the product looks like a tie, what the multiplication lost decides.
        excess = excess != 0 ? excess : Math.fma(Math.abs(number), power, -scaled);
        return whole + (excess == 0 ? whole & 1 : excess > 0 ? 1 : 0);
    }

    private static String scientific(BigDecimal rounded, int decimals, char letter) {
        int exponent = exponent(rounded);
        String mantissa = rounded.movePointLeft(exponent)
                .setScale(decimals, RoundingMode.UNNECESSARY)
                .toPlainString();
        return mantissa + letter + (exponent < 0 ? "-" : "+") + Math.abs(exponent);
    }

    private static String general(BigDecimal rounded, int precision, char letter) {
        BigDecimal digits = rounded.stripTrailingZeros();
        int exponent = exponent(digits);
        return exponent < -4 || exponent >= precision
                ? scientific(digits, Math.max(1, digits.precision() - 1), letter)
                : digits.toPlainString();
    }

    private static int exponent(BigDecimal number) {
        return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
    }
}
