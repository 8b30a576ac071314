package io.github.smarty4j.internal.php;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** PHP's arithmetic and bit operators. Integers overflow into floats; big numbers stay exact under + - and *. */
public final class Arithmetic {
    /** Squaring in a loop doubles the digits each time. */
    private static final int MAX_DIGITS = 2_000;

    private Arithmetic() {}

    /** The sum or, of two arrays, the union in which the left side wins. */
    public static Object add(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            return sum(x, y);
        }
        return !(a instanceof Number) && Values.isArray(a) && Values.isArray(b)
                ? union(a, b)
                : apply('+', Values.number(a), Values.number(b));
    }

    public static Object subtract(@Nullable Object a, @Nullable Object b) {
        return apply('-', Values.number(a), Values.number(b));
    }

    public static Object multiply(@Nullable Object a, @Nullable Object b) {
        return apply('*', Values.number(a), Values.number(b));
    }

    /** The quotient, which is an integer only if both sides are and nothing is left over. */
    public static Object divide(@Nullable Object a, @Nullable Object b) {
        Number dividend = Values.number(a);
        Number divisor = Values.number(b);
        if (divisor.doubleValue() == 0) {
            throw new SmartyException("division by zero");
        } else if (dividend instanceof Long x && divisor instanceof Long y && x % y == 0) {
            return y == -1 ? product(x, y) : Long.valueOf(x / y);
        }
        return dividend.doubleValue() / divisor.doubleValue();
    }

    public static Object modulo(@Nullable Object a, @Nullable Object b) {
        long dividend = whole(a);
        long divisor = whole(b);
        if (divisor == 0) {
            throw new SmartyException("modulo by zero");
        } else if (a instanceof BigInteger big) {
            return big.remainder(BigInteger.valueOf(divisor)).longValue();
        }
        return dividend % divisor;
    }

    public static Object power(@Nullable Object a, @Nullable Object b) {
        Number base = Values.number(a);
        Number exponent = Values.number(b);
        if (base instanceof Long && exponent instanceof Long times && times >= 0) {
            return integerPower(base, times);
        }
        return floatPower(base.doubleValue(), exponent.doubleValue());
    }

    public static Object negate(@Nullable Object a) {
        return apply('*', Values.number(a), -1L);
    }

    public static Object bitAnd(@Nullable Object a, @Nullable Object b) {
        return bits('&', a, b);
    }

    public static Object bitXor(@Nullable Object a, @Nullable Object b) {
        return bits('^', a, b);
    }

    /** The {@code ++} operator, which leaves booleans alone and counts through the letters of other text. */
    public static Object increment(@Nullable Object a) {
        if (a instanceof Long x) {
            return sum(x, 1);
        }
        Object plain = Values.plain(a);
        if (plain instanceof String text && Values.numeric(text) == null) {
            return successor(text);
        }
        return plain instanceof Boolean ? plain : apply('+', Values.number(plain), 1L);
    }

    /** The {@code --} operator, which leaves null, booleans and text that is not a number alone. */
    public static @Nullable Object decrement(@Nullable Object a) {
        Object plain = Values.plain(a);
        if (plain instanceof String text && Values.numeric(text) == null) {
            return text.isEmpty() ? Long.valueOf(-1) : text;
        }
        return plain == null || plain instanceof Boolean ? plain : apply('-', Values.number(plain), 1L);
    }

    /** The {@code <} operator. For {@code >}, swap the sides: some values have no order. */
    public static boolean less(@Nullable Object a, @Nullable Object b) {
        return (a instanceof Double x && b instanceof Double y) ? x < y : Values.compare(a, b) < 0;
    }

    /** The {@code <=} operator. For {@code >=}, swap the sides. */
    public static boolean lessOrEqual(@Nullable Object a, @Nullable Object b) {
        return (a instanceof Double x && b instanceof Double y) ? x <= y : Values.compare(a, b) <= 0;
    }

    private static Number apply(char operator, Number a, Number b) {
        if (a instanceof Long x && b instanceof Long y) {
            return operator == '+' ? sum(x, y) : operator == '-' ? difference(x, y) : product(x, y);
        } else if (Decimals.meetExactly(a, b)) {
            return exact(operator, a, b);
        }
        double x = a.doubleValue();
        double y = b.doubleValue();
        return operator == '+' ? x + y : operator == '-' ? x - y : x * y;
    }

    private static Number sum(long x, long y) {
        long sum = x + y;
        if (((x ^ sum) & (y ^ sum)) < 0) {
            return (double) x + (double) y;
        }
        return sum;
    }

    private static Number difference(long x, long y) {
        long difference = x - y;
        if (((x ^ y) & (x ^ difference)) < 0) {
            return (double) x - (double) y;
        }
        return difference;
    }

    private static Number product(long x, long y) {
        long product = x * y;
        if (Math.multiplyHigh(x, y) != product >> (Long.SIZE - 1)) {
            return (double) x * (double) y;
        }
        return product;
    }

    private static Number exact(char operator, Number a, Number b) {
        BigDecimal x = bounded(a);
        BigDecimal y = bounded(b);
        BigDecimal result = operator == '+' ? x.add(y) : operator == '-' ? x.subtract(y) : x.multiply(y);
        boolean integral =
                (a instanceof Long || a instanceof BigInteger) && (b instanceof Long || b instanceof BigInteger);
        return integral ? result.toBigInteger() : result;
    }

    private static BigDecimal bounded(Number number) {
        BigDecimal exact = Decimals.exact(number);
        if (exact.precision() > MAX_DIGITS || Math.abs((long) exact.scale()) > MAX_DIGITS) {
            throw new SmartyException("cannot calculate with a number of more than " + MAX_DIGITS + " digits");
        }
        return exact;
    }

    private static Number integerPower(Number base, long exponent) {
        Number result = 1L;
        Number square = base;
        long left = exponent;
        while (left > 0 && result instanceof Long && square instanceof Long) {
            if (left % 2 == 1) {
                result = apply('*', result, square);
                left--;
            } else {
                square = apply('*', square, square);
                left /= 2;
            }
        }
        return left == 0
                ? result
                : Double.valueOf(result.doubleValue() * Math.pow(square.doubleValue(), (double) left));
    }

    /** C gives 1 for these, where Java gives NaN. */
    private static double floatPower(double base, double exponent) {
        return base == 1 || (base == -1 && Double.isInfinite(exponent)) ? 1 : Math.pow(base, exponent);
    }

    private static PhpArray union(@Nullable Object a, @Nullable Object b) {
        PhpArray union = Values.array(a).copy();
        PhpArray right = Values.array(b);
        for (int i = 0; i < right.size(); i++) {
            if (!union.containsKey(right.keyAt(i))) {
                union.put(right.keyAt(i), right.valueAt(i));
            }
        }
        return union;
    }

    /** An operand as an integer. Text that is out of range is clamped, where a float wraps round. */
    private static long whole(@Nullable Object operand) {
        if (operand instanceof Long || operand instanceof Integer) {
            return Values.integer(operand);
        }
        Number number = Values.number(operand);
        return Values.integer(operand instanceof CharSequence ? operand : number);
    }

    private static Object bits(char operator, @Nullable Object a, @Nullable Object b) {
        if (!(Values.plain(a) instanceof String left && Values.plain(b) instanceof String right)) {
            return combine(operator, whole(a), whole(b));
        }
        byte[] x = Bytes.encode(left);
        byte[] y = Bytes.encode(right);
        byte[] result = new byte[Math.min(x.length, y.length)];
        for (int i = 0; i < result.length; i++) {
            result[i] = (byte) combine(operator, x[i], y[i]);
        }
        return Bytes.decode(result, 0, result.length);
    }

    private static long combine(char operator, long x, long y) {
        return operator == '&' ? x & y : x ^ y;
    }

    /** Counts like an odometer of letters and digits: {@code Az} becomes {@code Ba}, and {@code zz} {@code aaa}. */
    private static String successor(String text) {
        char[] wheels = text.toCharArray();
        for (int i = wheels.length - 1; i >= 0; i--) {
            char c = wheels[i];
            if (c != 'z' && c != 'Z' && c != '9') {
                wheels[i] = Ascii.isLetterOrDigit(c) ? (char) (c + 1) : c;
                return new String(wheels);
            }
            wheels[i] = c == 'z' ? 'a' : c == 'Z' ? 'A' : '0';
        }
        return (wheels.length == 0 || wheels[0] == '0' ? '1' : wheels[0]) + new String(wheels);
    }
}
