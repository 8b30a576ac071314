package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.plugin.Arity;
import io.github.smarty4j.internal.php.Arithmetic;
import io.github.smarty4j.internal.php.Elements;
import io.github.smarty4j.internal.php.MapKeys;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.Prepared;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Questions about an array. None changes it: a template passes arrays by value, so there is no cursor to move. */
public final class ArrayQueries {
    private static final int COUNT_RECURSIVE = 1;

    private ArrayQueries() {}

    /** The size of an array, 0 for null and 1 for anything else. */
    @SmartyModifier
    public static long count(Context context, @Nullable Object value, @Default("0") long mode) {
        return mode == 0 && value instanceof ArrayList<?> list ? list.size() : countAny(context, value, mode);
    }

    @SmartyModifier
    public static long sizeof(Context context, @Nullable Object value, @Default("0") long mode) {
        return countAny(context, ArrayArguments.require(value, "sizeof"), mode);
    }

    private static long countAny(Context context, @Nullable Object value, long mode) {
        Object plain = Values.plain(value);
        if (plain == null || !Types.isArray(plain)) {
            return plain == null ? 0 : 1;
        } else if (mode == COUNT_RECURSIVE) {
            return countNested(new Walk(context, "count"), plain);
        } else if (mode != 0) {
            throw new SmartyException("count takes the mode COUNT_NORMAL or COUNT_RECURSIVE, not " + mode);
        }
        return Values.count(ArrayArguments.elements(context, plain));
    }

    private static long countNested(Walk walk, Object array) {
        PhpArray elements = walk.enter(array);
        long count = elements.size();
        for (int i = 0; i < elements.size(); i++) {
            Object element = Values.plain(elements.valueAt(i));
            if (element != null && Types.isArray(element)) {
                count += countNested(walk, element);
            }
        }
        walk.leave();
        return count;
    }

    /** Joins the elements. The array and the separator may come in either order. */
    @SmartyModifier({"join", "implode"})
    public static @Nullable String join(
            Context context, TextSink out, @Nullable Object values, @Nullable Object separator) {
        boolean swapped = ArrayArguments.isArray(separator);
        List<? extends @Nullable Object> elements = ArrayArguments.values(context, swapped ? separator : values);
        String glue = Values.string(swapped ? values : separator);
        for (int i = 0; i < elements.size(); i++) {
            // Writing on the page does not meet the clock, and an element may be slow to print.
            context.work(0);
            out.append(i == 0 ? "" : glue).value(elements.get(i));
        }
        return null;
    }

    /** Smarty takes a haystack that is not an array as a list of one. */
    @SmartyModifier("in_array")
    @Arity(min = 2)
    public static boolean inArray(
            Context context, @Nullable Object needle, @Prepared Haystack haystack, @Default("false") boolean strict) {
        return haystack.contains(context, needle, strict);
    }

    /** The key of the first match, or false. */
    @SmartyModifier("array_search")
    @Arity(min = 2)
    public static @Nullable Object arraySearch(
            Context context, @Nullable Object needle, @Nullable Object haystack, @Default("false") boolean strict) {
        for (Map.Entry<?, ?> entry :
                ArrayArguments.entries(context, haystack, "array_search").entrySet()) {
            if (matches(context, needle, entry.getValue(), strict)) {
                return MapKeys.shown(entry.getKey());
            }
        }
        return false;
    }

    /** The position of the first match, or -1. */
    static int find(Context context, PhpArray elements, @Nullable Object needle, boolean strict) {
        for (int i = 0; i < elements.size(); i++) {
            if (matches(context, needle, elements.valueAt(i), strict)) {
                return i;
            }
        }
        return -1;
    }

    static boolean matches(Context context, @Nullable Object needle, @Nullable Object element, boolean strict) {
        if ((needle instanceof Integer || needle instanceof Long)
                && (element instanceof Integer || element instanceof Long)) {
            return Values.integer(needle) == Values.integer(element);
        }
        ArrayArguments.weigh(context, needle);
        ArrayArguments.weigh(context, element);
        return strict ? Values.identical(needle, element) : Values.looseEquals(needle, element);
    }

    @SmartyModifier("array_key_exists")
    @Arity(min = 2)
    public static boolean arrayKeyExists(Context context, @Nullable Object key, @Nullable Object array) {
        Object elements = array instanceof AbstractMap
                ? array
                : ArrayArguments.elements(context, ArrayArguments.require(array, "array_key_exists"));
        return Elements.has(elements, key);
    }

    @SmartyModifier({"array_key_first", "key"})
    public static @Nullable Object arrayKeyFirst(Context context, @Nullable Object array) {
        Map.Entry<?, ?> first = first(context, array, "array_key_first");
        return first == null ? null : MapKeys.shown(first.getKey());
    }

    /** The first element, or false. */
    @SmartyModifier({"reset", "current"})
    public static @Nullable Object reset(Context context, @Nullable Object array) {
        Map.Entry<?, ?> first = first(context, array, "reset");
        return first == null ? false : first.getValue();
    }

    /** The first element, or null. */
    @SmartyModifier("array_shift")
    public static @Nullable Object arrayShift(Context context, @Nullable Object array) {
        Map.Entry<?, ?> first = first(context, array, "array_shift");
        return first == null ? null : first.getValue();
    }

    /** The first entry, found without copying a whole collection. */
    private static Map.@Nullable Entry<?, ?> first(Context context, @Nullable Object array, String function) {
        Object elements = ArrayArguments.require(array, function);
        if (elements instanceof Collection<?> collection && !collection.isEmpty()) {
            elements = PhpArray.of(collection.iterator().next());
        }
        Map<?, ?> map = elements instanceof Map<?, ?> given ? given : ArrayArguments.cast(context, elements);
        return map.isEmpty() ? null : map.entrySet().iterator().next();
    }

    /** Adds up the numbers. Text counts as its leading number, and arrays and objects are left out. */
    @SmartyModifier("array_sum")
    public static Object arraySum(Context context, @Nullable Object array) {
        PhpArray elements = ArrayArguments.array(context, array, "array_sum");
        Object sum = 0L;
        for (int i = 0; i < elements.size(); i++) {
            Object element = Values.plain(elements.valueAt(i));
            ArrayArguments.weigh(context, element);
            boolean wordy = element instanceof String text && Values.decimal(text) == 0 && Values.numeric(text) == null;
            if (element != null && Walk.isScalar(element) && !wordy) {
                sum = Arithmetic.add(sum, element);
            }
        }
        return sum;
    }
}
