package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.internal.bind.member.ArgumentConversion.Mismatch;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** Converts the arguments of built-ins as PHP does for its own functions: null is empty, and floats lose their fraction. */
final class Coercion {
    private Coercion() {}

    static Object coerce(@Nullable Object value, Class<?> type) throws Mismatch {
        if (type == String.class) {
            return ArgumentConversion.text(value);
        }
        if (type == boolean.class || type == Boolean.class) {
            return Values.truth(value);
        }
        if (type == long.class || type == Long.class) {
            return whole(value);
        }
        if (type == int.class || type == Integer.class) {
            return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, whole(value)));
        }
        if (type == double.class || type == Double.class) {
            return number(value).doubleValue();
        }
        if (type == Number.class) {
            return number(value);
        }
        if (type == PhpArray.class) {
            if (!Values.isArray(value)) {
                throw new Mismatch("an array", value);
            }
            return Values.array(value);
        }
        return ArgumentConversion.convert(value, type);
    }

    private static long whole(@Nullable Object value) throws Mismatch {
        Number number = number(value);
        if (number instanceof Double decimal && !(Math.abs(decimal) < 0x1p63)) {
            throw new Mismatch("a whole number", value);
        }
        return Values.integer(number);
    }

    private static Number number(@Nullable Object value) throws Mismatch {
        if (value == null || value instanceof Boolean || Values.numeric(value) != null) {
            return Values.number(value);
        }
        throw new Mismatch("a number", value);
    }
}
