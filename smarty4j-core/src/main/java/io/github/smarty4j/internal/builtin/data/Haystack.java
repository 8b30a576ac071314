package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code in_array} searches. A constant list of words or of integers is also a set. */
public final class Haystack {
    private final @Nullable Object elements;

    /** Either strings that are no numbers or longs. A needle of the same kind is equal to one only if it is the same. */
    private final @Nullable Set<Object> set;

    private final boolean words;

    private Haystack(@Nullable Object elements, @Nullable Set<Object> set, boolean words) {
        this.elements = elements;
        this.set = set;
        this.words = words;
    }

    public static Haystack of(@Nullable Object constant) {
        if (!(constant instanceof PhpArray array) || array.isEmpty()) {
            return computed(constant);
        }
        boolean words = array.valueAt(0) instanceof String;
        Set<Object> set = new HashSet<>();
        for (int i = 0; i < array.size(); i++) {
            Object element = array.valueAt(i);
            if (words ? !(element instanceof String) || Values.numeric(element) != null : !(element instanceof Long)) {
                return computed(constant);
            }
            set.add(element);
        }
        return new Haystack(array, set, words);
    }

    public static Haystack computed(@Nullable Object value) {
        return new Haystack(value, null, false);
    }

    boolean contains(Context context, @Nullable Object needle, boolean strict) {
        if (set != null) {
            Object plain = Values.plain(needle);
            if (words ? plain instanceof String : plain instanceof Long) {
                ArrayArguments.weigh(context, plain);
                return set.contains(plain);
            }
        }
        List<? extends @Nullable Object> values = ArrayArguments.values(context, elements);
        for (int i = 0; i < values.size(); i++) {
            if (ArrayQueries.matches(context, needle, values.get(i), strict)) {
                return true;
            }
        }
        return false;
    }
}
