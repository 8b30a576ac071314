package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.internal.bind.plugin.Arity;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Tests of a value's type, and casts. */
public final class Types {
    private Types() {}

    @SmartyModifier("is_array")
    @Arity(min = 1, max = 1)
    public static boolean isArray(@Nullable Object value) {
        return ArrayArguments.isArray(value) && !(value instanceof JsonObject);
    }

    @SmartyModifier("is_bool")
    public static boolean isBool(@Nullable Object value) {
        return Values.plain(value) instanceof Boolean;
    }

    @SmartyModifier({"is_float", "is_double"})
    public static boolean isFloat(@Nullable Object value) {
        Object plain = Values.plain(value);
        return plain instanceof Double || plain instanceof BigDecimal;
    }

    @SmartyModifier({"is_int", "is_integer", "is_long"})
    public static boolean isInt(@Nullable Object value) {
        Object plain = Values.plain(value);
        return plain instanceof Long || plain instanceof BigInteger;
    }

    @SmartyModifier("is_null")
    public static boolean isNull(@Nullable Object value) {
        return Values.plain(value) == null;
    }

    @SmartyModifier("is_numeric")
    public static boolean isNumeric(@Nullable Object value) {
        return Values.numeric(value) != null;
    }

    @SmartyModifier("is_string")
    public static boolean isString(@Nullable Object value) {
        return Values.plain(value) instanceof String;
    }

    @SmartyModifier("is_scalar")
    public static boolean isScalar(@Nullable Object value) {
        Object plain = Values.plain(value);
        return plain != null && Walk.isScalar(plain);
    }

    /** A record stands for PHP's arrays and for its objects alike, so it is both. */
    @SmartyModifier("is_object")
    public static boolean isObject(@Nullable Object value) {
        return !isNull(value) && !isScalar(value) && (value instanceof JsonObject || !Values.isArray(value));
    }

    @SmartyModifier({"is_iterable", "is_countable"})
    public static boolean isIterable(@Nullable Object value) {
        return isArray(value);
    }

    @SmartyModifier
    public static String gettype(@Nullable Object value) {
        if (isObject(value)) {
            return "object";
        }
        String type = Values.typeName(value);
        return switch (type) {
            case "null" -> "NULL";
            case "bool" -> "boolean";
            case "int" -> "integer";
            case "float" -> "double";
            default -> type;
        };
    }

    @SmartyModifier
    public static boolean boolval(@Nullable Object value) {
        return Values.truth(value);
    }

    @SmartyModifier
    public static String strval(@Nullable Object value) {
        return Values.string(value);
    }

    @SmartyModifier
    public static double floatval(@Nullable Object value) {
        return Values.decimal(value);
    }

    /** The base applies to text only. Base 0 is told from a prefix: {@code 0x}, {@code 0b}, {@code 0o} or {@code 0}. */
    @SmartyModifier
    public static long intval(@Nullable Object value, @Default("10") long base) {
        if (base == 10 || !(Values.plain(value) instanceof String text)) {
            return Values.integer(value);
        } else if (base < 0 || base == 1 || base > Character.MAX_RADIX) {
            return 0;
        }
        int at = 0;
        while (at < text.length() && " \t\n\r\f\013".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        boolean negative = text.startsWith("-", at);
        at += negative || text.startsWith("+", at) ? 1 : 0;
        int prefixed = prefixRadix(text, at);
        if (prefixed != 0 && (base == 0 || base == prefixed)) {
            return digits(text, at + 2, prefixed, negative);
        }
        return digits(text, at, base != 0 ? (int) base : text.startsWith("0", at) ? 8 : 10, negative);
    }

    private static int prefixRadix(String text, int at) {
        if (at + 1 >= text.length() || text.charAt(at) != '0') {
            return 0;
        }
        return switch (text.charAt(at + 1)) {
            case 'x', 'X' -> 16;
            case 'o', 'O' -> 8;
            case 'b', 'B' -> 2;
            default -> 0;
        };
    }

    private static long digits(String text, int from, int radix, boolean negative) {
        long number = 0;
        for (int i = from; i < text.length() && text.charAt(i) < 0x80; i++) {
            int digit = Character.digit(text.charAt(i), radix);
            if (digit < 0) {
                break;
            } else if (number > (Long.MAX_VALUE - digit) / radix) {
                return negative ? Long.MIN_VALUE : Long.MAX_VALUE;
            }
            number = number * radix + digit;
        }
        return negative ? -number : number;
    }
}
