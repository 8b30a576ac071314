package io.github.smarty4j.internal.runtime.site;

import io.github.smarty4j.internal.php.Adapters;
import io.github.smarty4j.internal.php.Arithmetic;
import io.github.smarty4j.internal.php.Containers;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.limits.Budget;
import io.github.smarty4j.internal.runtime.scope.Assignments;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The operators that need more than {@link Values} and {@link Arithmetic}, and small forms that the JIT can inline. */
public final class Operators {
    private Operators() {}

    public static boolean truth(@Nullable Object value) {
        return value instanceof Boolean flag ? flag : Values.truth(value);
    }

    public static boolean equal(@Nullable Object left, long right) {
        if (left instanceof Integer number) {
            return number == right;
        }
        return left instanceof Long number ? number == right : Values.looseEquals(left, right);
    }

    /** Compares with a word: text that is not empty and is no number. */
    public static boolean equalsWord(@Nullable Object left, String word) {
        if (left instanceof String text) {
            return text.equals(word);
        }
        return left != null && Values.looseEquals(Values.plain(left), word);
    }

    public static boolean less(@Nullable Object left, long right) {
        if (left instanceof Integer number) {
            return number < right;
        }
        if (left instanceof Long number) {
            return number < right;
        }
        return left instanceof Double number ? number < (double) right : Arithmetic.less(left, right);
    }

    public static boolean greater(@Nullable Object left, long right) {
        if (left instanceof Integer number) {
            return number > right;
        }
        if (left instanceof Long number) {
            return number > right;
        }
        return left instanceof Double number ? number > (double) right : Arithmetic.less(right, left);
    }

    public static boolean atMost(@Nullable Object left, long right) {
        if (left instanceof Integer number) {
            return number <= right;
        }
        return left instanceof Long number ? number <= right : Arithmetic.lessOrEqual(left, right);
    }

    public static boolean atLeast(@Nullable Object left, long right) {
        if (left instanceof Integer number) {
            return number >= right;
        }
        return left instanceof Long number ? number >= right : Arithmetic.lessOrEqual(right, left);
    }

    /** {@code is in}: compares loosely, and takes a scalar as a list of one. */
    public static boolean in(@Nullable Object needle, @Nullable Object haystack, Render render) {
        PhpArray items = Containers.isStructure(haystack) ? toArray(haystack, render) : Values.array(haystack);
        for (int i = 0; i < items.size(); i++) {
            render.budget.step();
            if (Values.looseEquals(needle, items.valueAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** {@code +}, which builds a new array when given two. */
    public static Object add(@Nullable Object left, @Nullable Object right, Budget budget) {
        if (!(left instanceof Number) && Values.isArray(left) && Values.isArray(right)) {
            budget.reserve(Assignments.BYTES_PER_ELEMENT * (Values.count(left) + Values.count(right)));
        }
        return Arithmetic.add(left, right);
    }

    /** Charges for the result of an operator that, given strings, builds one of about their length. */
    public static @Nullable Object charged(@Nullable Object result, Budget budget) {
        if (result instanceof String text) {
            budget.reserve(text.length());
        }
        return result;
    }

    /** The {@code (array)} cast. An object gives the properties that templates may read. */
    public static PhpArray toArray(@Nullable Object value, Render render) {
        return render.variables.toArray(value);
    }

    /** Returns a value as {@code isset} and {@code ??} see it: an empty Optional is null, and so is JSON's null. */
    public static @Nullable Object present(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Number) {
            return value;
        }
        Object content = value instanceof Optional<?> optional ? optional.orElse(null) : value;
        return content instanceof String || Adapters.current().apply(content) != null ? content : null;
    }

    /** Marks a string as safe markup, and leaves other values alone. */
    public static @Nullable Object trusted(@Nullable Object value) {
        return value instanceof CharSequence text ? Markup.of(text) : value;
    }
}
