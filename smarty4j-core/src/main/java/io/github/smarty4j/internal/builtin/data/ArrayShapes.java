package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.internal.bind.plugin.Arity;
import io.github.smarty4j.internal.php.Elements;
import io.github.smarty4j.internal.php.MapKeys;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Arrays made by rearranging others. */
public final class ArrayShapes {
    private ArrayShapes() {}

    /** All keys or, given a value and optionally {@code true} for strictness, the keys that hold it. */
    @SmartyModifier("array_keys")
    @Arity(min = 1, max = 3)
    public static PhpArray arrayKeys(Context context, @Nullable Object array, @Nullable Object... filter) {
        Map<?, ?> elements = ArrayArguments.entries(context, array, "array_keys");
        boolean strict = filter.length == 2 && Values.truth(filter[1]);
        PhpArray keys = ArrayArguments.result(context, elements.size());
        for (Map.Entry<?, ?> entry : elements.entrySet()) {
            if (filter.length == 0 || ArrayQueries.matches(context, filter[0], entry.getValue(), strict)) {
                keys.add(MapKeys.shown(entry.getKey()));
            }
        }
        return keys;
    }

    @SmartyModifier("array_values")
    public static PhpArray arrayValues(Context context, @Nullable Object array) {
        PhpArray elements = ArrayArguments.array(context, array, "array_values");
        PhpArray values = ArrayArguments.result(context, elements.size());
        for (int i = 0; i < elements.size(); i++) {
            values.add(elements.valueAt(i));
        }
        return values;
    }

    /** Swaps keys and values, leaving out values that are neither integers nor text. */
    @SmartyModifier("array_flip")
    public static PhpArray arrayFlip(Context context, @Nullable Object array) {
        Map<?, ?> elements = ArrayArguments.entries(context, array, "array_flip");
        PhpArray flipped = ArrayArguments.result(context, elements.size());
        for (Map.Entry<?, ?> entry : elements.entrySet()) {
            Object value = Walk.plain(entry.getValue());
            if (Types.isInt(value) || value instanceof String) {
                ArrayArguments.weigh(context, value);
                flipped.put(value, MapKeys.shown(entry.getKey()));
            }
        }
        return flipped;
    }

    @SmartyModifier("array_merge")
    public static PhpArray arrayMerge(Context context, @Nullable Object... arrays) {
        PhpArray merged = new PhpArray();
        for (Object array : arrays) {
            PhpArray elements = ArrayArguments.array(context, array, "array_merge");
            ArrayArguments.reserve(context, elements.size());
            for (int i = 0; i < elements.size(); i++) {
                carry(elements, i, merged, false);
            }
        }
        return merged;
    }

    @SmartyModifier("array_reverse")
    public static PhpArray arrayReverse(
            Context context, @Nullable Object array, @Default("false") boolean preserveKeys) {
        PhpArray elements = ArrayArguments.array(context, array, "array_reverse");
        PhpArray reversed = ArrayArguments.result(context, elements.size());
        for (int i = elements.size() - 1; i >= 0; i--) {
            carry(elements, i, reversed, preserveKeys);
        }
        return reversed;
    }

    /** A negative offset or length counts from the end. */
    @SmartyModifier("array_slice")
    public static PhpArray arraySlice(
            Context context,
            @Nullable Object array,
            long offset,
            @Nullable Long length,
            @Default("false") boolean preserveKeys) {
        Object whole = ArrayArguments.require(array, "array_slice");
        // Cutting a big array into pages must not cost its whole size each time.
        if (whole instanceof List<?> list && !preserveKeys) {
            int from = start(offset, list.size());
            return arrayValues(context, list.subList(from, end(from, length, list.size())));
        }
        PhpArray elements = whole instanceof PhpArray own ? own : ArrayArguments.cast(context, whole);
        int from = start(offset, elements.size());
        int to = end(from, length, elements.size());
        PhpArray slice = ArrayArguments.result(context, (long) to - from);
        for (int i = from; i < to; i++) {
            carry(elements, i, slice, preserveKeys);
        }
        return slice;
    }

    private static int start(long offset, int size) {
        return (int) (offset < 0 ? Math.max(0, size + offset) : Math.min(offset, size));
    }

    private static int end(int from, @Nullable Long length, int size) {
        if (length == null) {
            return size;
        }
        return (int) (length < 0 ? Math.max(from, size + length) : from + Math.min(length, (long) size - from));
    }

    /** One element or property of each row, or the whole row if the column is null, keyed by another if asked. */
    @SmartyModifier("array_column")
    @Arity(min = 2)
    public static PhpArray arrayColumn(
            Context context, @Nullable Object array, @Nullable Object columnKey, @Nullable Object indexKey) {
        PhpArray rows = ArrayArguments.array(context, array, "array_column");
        Object column = columnKey == null ? null : Values.key(columnKey);
        Object index = indexKey == null ? null : Values.key(indexKey);
        PhpArray cells = ArrayArguments.result(context, rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Object row = rows.valueAt(i);
            Object fields = fields(context, row, column, index);
            if (column != null && !Elements.has(fields, column)) {
                continue;
            }
            Object cell = column == null ? row : Elements.get(fields, column);
            if (index != null && Elements.has(fields, index)) {
                Object key = Elements.get(fields, index);
                ArrayArguments.weigh(context, key);
                cells.put(key, cell);
            } else {
                cells.add(cell);
            }
        }
        return cells;
    }

    private static @Nullable Object fields(
            Context context, @Nullable Object row, @Nullable Object column, @Nullable Object index) {
        Object plain = Values.plain(row);
        if (plain == null || Walk.isScalar(plain)) {
            return null;
        }
        return Values.isArray(plain)
                ? plain
                : ArrayArguments.access(context).properties(plain, name -> name.equals(column) || name.equals(index));
    }

    /** Text keys always survive; integer keys are renumbered unless they are to be preserved. */
    private static void carry(PhpArray from, int position, PhpArray to, boolean preserveKeys) {
        Object key = from.keyAt(position);
        if (preserveKeys || key instanceof String) {
            to.put(key, from.valueAt(position));
        } else {
            to.add(from.valueAt(position));
        }
    }
}
