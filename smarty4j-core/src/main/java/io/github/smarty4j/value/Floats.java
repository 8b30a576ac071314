package io.github.smarty4j.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Prints floats as PHP does. Before JDK 19, {@code Double.toString} does not always give the fewest digits. */
final class Floats {
    static final int PRINTED_DIGITS = 14;
    private static final int ROUND_TRIP_DIGITS = 17;
    private static final int FAITHFUL_DIGITS = 15;
    private static final int SMALLEST_PLAIN_EXPONENT = -4;

    private Floats() {}

    static String print(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NAN" : value > 0 ? "INF" : "-INF";
        } else if (value == 0) {
            return 1 / value < 0 ? "-0" : "0";
        } else if (digits == 0) {
            return layOut(shortest(value), ROUND_TRIP_DIGITS);
        }
        String plain = digits == PRINTED_DIGITS ? printPlain(value) : null;
        return plain != null ? plain : layOut(round(new BigDecimal(value), digits), digits);
    }

    /**
     * Prints a float that needs no exponent without big arithmetic. Moving the point by an exact power of ten errs by
     * 1/128 of the last digit at most, so only what is that near to a tie is left undecided, and gives null.
     */
    private static @Nullable String printPlain(double value) {
        double magnitude = Math.abs(value);
        if (magnitude < 1e-4 || magnitude >= 1e13) {
            return null;
        }
        int scale = 1;
        double power = 10;
        for (; magnitude * power < 1e13; power *= 10) {
            scale++;
        }
        double nearest = Math.rint(magnitude * power);
        if (Math.abs(magnitude * power - nearest) > 0.49) {
            return null;
        }
        long digits = (long) nearest;
        for (; scale > 0 && digits % 10 == 0; digits /= 10) {
            scale--;
        }
        return BigDecimal.valueOf(value < 0 ? -digits : digits, scale).toPlainString();
    }

    /** The decimal with the fewest digits that reads back as the given finite float. */
    static BigDecimal shortest(double value) {
        BigDecimal brief = brief(value);
        if (brief != null) {
            return brief;
        }
        BigDecimal exact = new BigDecimal(value);
        for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : FAITHFUL_DIGITS; ; digits++) {
            BigDecimal nearest = round(exact, digits);
            if (digits == ROUND_TRIP_DIGITS || readsAs(nearest, value)) {
                return nearest.stripTrailingZeros();
            }
            // The gap above a power of two is twice the gap below, so a decimal further out may still read back.
            BigDecimal outer = exact.round(new MathContext(digits, RoundingMode.UP));
            if (readsAs(outer, value)) {
                return outer.stripTrailingZeros();
            }
        }
    }

    /** Widens a float as it was written: 0.1f becomes 0.1, not 0.10000000149. */
    static double widen(float value) {
        if (!Float.isFinite(value) || value == 0) {
            return value;
        } else if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) {
            return Double.parseDouble(Float.toString(value));
        }
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            String written = round(exact, digits).toString();
            if (Float.parseFloat(written) == value) {
                return Double.parseDouble(written);
            }
        }
    }

    /**
     * Finds the decimal of a float such as a price without big arithmetic. Dividing two exact floats rounds as reading
     * their quotient would, so equality proves the digits right.
     */
    private static @Nullable BigDecimal brief(double value) {
        if (Math.abs(value) < 1e-4) {
            return null;
        }
        double power = 1;
        for (int scale = 0; ; scale++, power *= 10) {
            double scaled = Math.rint(value * power);
            if (Math.abs(scaled) >= 1e14) {
                return null;
            } else if (scaled / power == value) {
                return BigDecimal.valueOf((long) scaled, scale);
            }
        }
    }

    private static boolean readsAs(BigDecimal decimal, double value) {
        return Double.parseDouble(decimal.toString()) == value;
    }

    private static BigDecimal round(BigDecimal exact, int digits) {
        return exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static String layOut(BigDecimal decimal, int plainDigits) {
        BigDecimal trimmed = decimal.stripTrailingZeros();
        int exponent = trimmed.precision() - trimmed.scale() - 1;
        if (exponent >= SMALLEST_PLAIN_EXPONENT && exponent < plainDigits) {
            return trimmed.toPlainString();
        }
        String digits = trimmed.unscaledValue().abs().toString();
        String mantissa = digits.charAt(0) + "." + (digits.length() == 1 ? "0" : digits.substring(1));
        return (trimmed.signum() < 0 ? "-" : "") + mantissa + (exponent < 0 ? "E" : "E+") + exponent;
    }
}
