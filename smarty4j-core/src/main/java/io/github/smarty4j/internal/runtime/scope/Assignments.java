package io.github.smarty4j.internal.runtime.scope;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.php.Elements;
import io.github.smarty4j.internal.runtime.limits.Budget;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Builds array literals, and writes into arrays without changing the values that others hold. */
public final class Assignments {
    /** Stands in a path for {@code []}. */
    public static final Object NEXT = new Object();

    /** What the budget counts for one element of an array. */
    public static final long BYTES_PER_ELEMENT = 32;

    /** What a new string key adds to that: its own object, and its entry in the array's index. */
    public static final long BYTES_PER_NAMED_ELEMENT = 128;

    private Assignments() {}

    public static PhpArray literal(Budget budget, int size) {
        budget.reserve(BYTES_PER_ELEMENT * (size + 2L));
        return new PhpArray();
    }

    public static PhpArray constant(Budget budget, PhpArray array) {
        budget.reserve(BYTES_PER_ELEMENT * (array.size() + 2L));
        return array.copy();
    }

    public static PhpArray add(PhpArray array, @Nullable Object value) {
        array.add(value);
        return array;
    }

    public static PhpArray put(PhpArray array, @Nullable Object key, @Nullable Object value) {
        array.put(Values.key(key), value);
        return array;
    }

    /** Returns a variable's value with one element set. Smarty first makes a scalar variable a list of one. */
    public static Object into(@Nullable Object value, Variable variable, @Nullable Object[] path, Variables variables) {
        Object root = variable.get();
        if (root != null && !Values.isArray(root)) {
            root = Elements.standIn(root, variables.toArray(root), variables);
        }
        return set(root, path, 0, value, variables);
    }

    private static Object set(
            @Nullable Object container,
            @Nullable Object[] path,
            int step,
            @Nullable Object value,
            Variables variables) {
        Object key = path[step];
        boolean last = step == path.length - 1;
        if (container instanceof CharSequence text && last && key != NEXT && Values.key(key) instanceof Long offset) {
            return withByte(text.toString(), offset, Values.string(value), variables.budget);
        }
        Object array = container == null || Boolean.FALSE.equals(container) ? new PhpArray() : container;
        if (!Values.isArray(array)) {
            throw new SmartyException(
                    "cannot assign into a value of type " + Values.typeName(array) + ": it is not an array");
        }
        variables.budget.reserve(
                BYTES_PER_ELEMENT * (Elements.isOwnedBy(array, variables) ? 2 : 2 + Values.count(array)));
        if (key == NEXT) {
            return Elements.append(array, last ? value : set(null, path, step + 1, value, variables), variables);
        }
        Object normal = Values.key(key);
        if (normal instanceof String && !Elements.has(array, normal)) {
            variables.budget.reserve(BYTES_PER_NAMED_ELEMENT);
        }
        return Elements.with(
                array,
                normal,
                last ? value : set(Elements.get(array, normal), path, step + 1, value, variables),
                variables);
    }

    /** PHP writes one byte at a string's offset, padding with spaces. */
    private static String withByte(String text, long offset, String value, Budget budget) {
        byte[] bytes = Bytes.encode(text);
        long at = offset < 0 ? bytes.length + offset : offset;
        if (value.isEmpty()) {
            throw new SmartyException("cannot assign an empty string to a string offset");
        }
        if (at < 0) {
            return text;
        }
        long length = Math.max(bytes.length, at + 1);
        budget.reserve(at == Long.MAX_VALUE ? at : length);
        byte[] changed = Arrays.copyOf(bytes, Math.toIntExact(length));
        Arrays.fill(changed, bytes.length, changed.length, (byte) ' ');
        changed[(int) at] = Bytes.encode(value)[0];
        return Bytes.decode(changed, 0, changed.length);
    }
}
