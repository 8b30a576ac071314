package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an attribute that may hold one value or many. */
final class Items {
    private Items() {}

    /** Returns the elements of an array, any other value alone, or nothing for null. */
    static List<@Nullable Object> of(@Nullable Object value, Context context) {
        if (value == null) {
            return List.of();
        }
        if (!Values.isArray(value)) {
            return List.of(value);
        }
        PhpArray array = Values.array(value);
        context.work(array.size());
        return new ArrayList<>(array.values());
    }

    /** Returns a tag's arguments, which are written one after another or as one array. */
    static List<@Nullable Object> of(@Nullable Object first, @Nullable Object[] more, Context context) {
        if (more.length == 0) {
            return of(first, context);
        }
        List<@Nullable Object> all = new ArrayList<>();
        all.add(first);
        all.addAll(Arrays.asList(more));
        return all;
    }
}
