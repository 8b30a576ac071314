package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.php.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds a float as it reads to 15 significant digits, so that 1.005 is a tie although it is stored a little lower. */
public final class Rounding {
    /** What {@link #scaled} returns when it cannot answer. */
    public static final long UNSCALED = Long.MIN_VALUE;

    static final int HALF_UP = 1;
    static final int MAX_PLACES = 10_000;

    private static final int HALF_DOWN = 2;
    private static final int HALF_EVEN = 3;
    private static final int HALF_ODD = 4;
    private static final int TRUSTED_DIGITS = 15;
    private static final int LARGEST_EXPONENT = 308;
    private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

    private Rounding() {}

    /**
     * The value times ten to the power of {@code places}, rounded half away from zero: 1.005 and 2 give 101. It is
     * {@link #UNSCALED} for places outside 0 to 9, for very large values, and for those rare ones so nearly a tie that
     * only decimal arithmetic can tell.
     */
    public static long scaled(double value, long places) {
        if (places < 0 || places >= POWERS.length) {
            return UNSCALED;
        }
        double magnitude = Math.abs(value) * POWERS[(int) places];
        long whole = (long) magnitude;
        double excess = magnitude - (double) whole - 0.5;
        // Fifteen digits blur between 5e-16 and 5e-15 of a number, and the multiplication errs by up to 1.2e-16.
        boolean up = excess >= magnitude * -3e-16;
        if (magnitude < 1e13 && (up || excess < magnitude * -1e-14)) {
            long rounded = up ? whole + 1 : whole;
            return value < 0 ? -rounded : rounded;
        }
        return UNSCALED;
    }

    static double round(double value, int places, long ties) {
        long scaled = ties == HALF_UP ? scaled(value, places) : UNSCALED;
        if (scaled != UNSCALED) {
            return Math.copySign((double) scaled / POWERS[places], value);
        } else if (!Double.isFinite(value) || value == 0) {
            return value;
        }
        BigDecimal decimal = new BigDecimal(value);
        int digits = decimal.precision() - decimal.scale() + places;
        if (digits > TRUSTED_DIGITS) {
            return value;
        } else if (digits < TRUSTED_DIGITS) {
            decimal = decimal.round(new MathContext(TRUSTED_DIGITS, RoundingMode.HALF_UP));
        } else if (places <= LARGEST_EXPONENT) {
            // With no digit to spare, PHP decides by the scaled float.
            double power = Math.pow(10, Math.abs(places));
            decimal = new BigDecimal(places < 0 ? value / power : value * power).scaleByPowerOfTen(-places);
        }
        return Math.copySign(Double.parseDouble(exact(decimal, places, ties).toString()), value);
    }

    /** Rounds in decimal, settling ties by one of PHP's {@code PHP_ROUND_HALF_*} modes. */
    static BigDecimal exact(Number number, int places, long ties) {
        if (ties == HALF_ODD) {
            BigDecimal down = exact(number, places, RoundingMode.HALF_DOWN);
            boolean evenIsDown = down.compareTo(exact(number, places, RoundingMode.HALF_EVEN)) == 0;
            return evenIsDown ? exact(number, places, RoundingMode.HALF_UP) : down;
        }
        RoundingMode mode = ties == HALF_DOWN
                ? RoundingMode.HALF_DOWN
                : ties == HALF_EVEN ? RoundingMode.HALF_EVEN : RoundingMode.HALF_UP;
        return exact(number, places, mode);
    }

    /** Never adds places, so the result may have fewer than asked for. */
    static BigDecimal exact(Number number, int places, RoundingMode mode) {
        BigDecimal decimal = Decimals.exact(number);
        if (Math.abs((long) decimal.scale()) > MAX_PLACES) {
            throw new SmartyException("cannot round a number of more than " + MAX_PLACES + " digits");
        }
        return decimal.scale() <= places ? decimal : decimal.setScale(places, mode);
    }
}
