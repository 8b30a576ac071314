package io.github.smarty4j.value;

import io.github.smarty4j.internal.php.Decimals;
import io.github.smarty4j.internal.text.Ascii;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Reads numbers from text, and brings Java's many kinds of number down to PHP's two and the exact ones. */
final class Numbers {
    private static final int SAFE_DIGITS = 18;
    private static final int LONGEST_INTEGER = 20;
    private static final int MAX_PLAIN_SCALE = 1000;

    private Numbers() {}

    static Number plain(Number number) {
        if (number instanceof Double || number instanceof BigDecimal || number instanceof BigInteger) {
            return number;
        } else if (number instanceof Float single) {
            return Floats.widen(single);
        } else if (number instanceof Long
                || number instanceof Integer
                || number instanceof Short
                || number instanceof Byte
                || number instanceof AtomicInteger
                || number instanceof AtomicLong
                || number instanceof LongAdder
                || number instanceof LongAccumulator) {
            return number.longValue();
        }
        return number.doubleValue();
    }

    static boolean isIntegral(Number plain) {
        return plain instanceof Long || plain instanceof BigInteger;
    }

    static String print(BigDecimal number) {
        // Up to six decimals, toString has no exponent, and is much the faster.
        long scale = number.scale();
        return (scale >= 0 && scale <= 6) || Math.abs(scale) > MAX_PLAIN_SCALE
                ? number.toString()
                : number.toPlainString();
    }

    /** PHP takes a float that is out of range modulo 2^64, where Java would clamp it. */
    static long wrap(double number) {
        if (Math.abs(number) < 0x1p63) {
            return (long) number;
        }
        return Double.isFinite(number) ? new BigDecimal(number).longValue() : 0;
    }

    static int compare(Number a, Number b) {
        if (a instanceof Long x && b instanceof Long y) {
            return Long.compare(x, y);
        } else if (Decimals.meetExactly(a, b)) {
            return exact(a).compareTo(exact(b));
        }
        // The other side of a big number is now infinite or NaN, against which any finite number will do.
        double x = Decimals.isBig(a) ? 0 : a.doubleValue();
        double y = Decimals.isBig(b) ? 0 : b.doubleValue();
        return x == y ? 0 : x < y ? -1 : 1;
    }

    private static BigDecimal exact(Number plain) {
        if (plain instanceof BigDecimal number) {
            return number;
        } else if (plain instanceof BigInteger number) {
            return new BigDecimal(number);
        }
        return plain instanceof Double number ? Floats.shortest(number) : BigDecimal.valueOf(plain.longValue());
    }

    /** A quick test that rules out most text that is not a number. */
    static boolean mayStart(String text) {
        return !text.isEmpty() && text.charAt(0) <= '9';
    }

    /** Reads the number that the text starts with or, if {@code whole}, consists of. Null if there is none. */
    static @Nullable Number parse(String text, boolean whole) {
        if (!mayStart(text)) {
            return null;
        }
        int start = skipSpace(text, 0);
        int digits = skipSign(text, start);
        int point = skipDigits(text, digits);
        int end = point;
        if (at(text, point) == '.') {
            end = skipDigits(text, point + 1);
        }
        if (point == digits && end <= point + 1) {
            return null;
        }
        if ((at(text, end) | 0x20) == 'e') {
            int exponent = skipSign(text, end + 1);
            int after = skipDigits(text, exponent);
            end = after > exponent ? after : end;
        }
        if (whole && skipSpace(text, end) < text.length()) {
            return null;
        }
        if (end == point && (end - digits <= SAFE_DIGITS || fitsLong(text, digits, end, at(text, start) == '-'))) {
            return Long.parseLong(text, start, end, 10);
        }
        return Double.parseDouble(text.substring(start, end));
    }

    static double leadingDecimal(String text) {
        Number leading = parse(text, false);
        if (leading == null) {
            return 0;
        }
        double number = leading.doubleValue();
        return number == 0 && at(text, skipSpace(text, 0)) == '-' ? -0.0 : number;
    }

    /** Whether numeric text was too large for what it is written as. */
    static boolean overflowed(String text, Number parsed) {
        return parsed instanceof Double number
                && (number.isInfinite()
                        || skipSpace(text, skipDigits(text, skipSign(text, skipSpace(text, 0)))) == text.length());
    }

    /** Only an integer written the way it prints becomes an integer key. */
    static Object key(String text) {
        int length = text.length();
        int digits = text.charAt(0) == '-' ? 1 : 0;
        boolean canonical = length > digits
                && length <= LONGEST_INTEGER
                && skipDigits(text, digits) == length
                && (text.charAt(digits) != '0' || length == 1)
                && fitsLong(text, digits, length, digits == 1);
        return canonical ? Long.valueOf(text) : text;
    }

    private static boolean fitsLong(String text, int from, int to, boolean negative) {
        int first = from;
        while (first < to && text.charAt(first) == '0') {
            first++;
        }
        if (to - first != SAFE_DIGITS + 1) {
            return to - first <= SAFE_DIGITS;
        }
        return text.substring(first, to).compareTo(negative ? "9223372036854775808" : "9223372036854775807") <= 0;
    }

    private static char at(String text, int index) {
        return index < text.length() ? text.charAt(index) : 0;
    }

    private static int skipSign(String text, int from) {
        return at(text, from) == '-' || at(text, from) == '+' ? from + 1 : from;
    }

    private static int skipDigits(String text, int from) {
        int end = from;
        while (Ascii.isDigit(at(text, end))) {
            end++;
        }
        return end;
    }

    private static int skipSpace(String text, int from) {
        int end = from;
        while (Ascii.isSpace(at(text, end))) {
            end++;
        }
        return end;
    }
}
