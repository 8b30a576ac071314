package io.github.smarty4j.spring.internal.web;

import io.github.smarty4j.value.PhpArray;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Request parameters as PHP arranges them: the last value of a name wins, and {@code a[]} and {@code a[b]} nest. */
final class Parameters {
    /** PHP's own default for {@code max_input_nesting_level}. Deeper parameters are dropped, as there. */
    private static final int DEEPEST = 64;

    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    Map<String, @Nullable Object> values() {
        return values;
    }

    void add(String name, String value) {
        int open = name.indexOf('[');
        if (open <= 0 || name.indexOf(']', open) < 0) {
            values.put(name, value);
            return;
        }
        List<String> keys = keys(name, open);
        if (keys.size() > DEEPEST) {
            return;
        }
        String base = name.substring(0, open);
        PhpArray array = arrayOrNew(values.get(base));
        values.put(base, array);
        for (String key : keys.subList(0, keys.size() - 1)) {
            PhpArray inner = arrayOrNew(key.isEmpty() ? null : array.get(key));
            put(array, key, inner);
            array = inner;
        }
        put(array, keys.get(keys.size() - 1), value);
    }

    private static List<String> keys(String name, int first) {
        List<String> keys = new ArrayList<>();
        int open = first;
        while (name.startsWith("[", open)) {
            int close = name.indexOf(']', open);
            if (close < 0) {
                break;
            }
            keys.add(name.substring(open + 1, close));
            open = close + 1;
        }
        return keys;
    }

    private static PhpArray arrayOrNew(@Nullable Object value) {
        return value instanceof PhpArray array ? array : new PhpArray();
    }

    private static void put(PhpArray array, String key, Object value) {
        if (!key.isEmpty()) {
            array.put(key, value);
        } else if (!array.containsKey(Long.MAX_VALUE)) {
            array.add(value);
        }
    }
}
