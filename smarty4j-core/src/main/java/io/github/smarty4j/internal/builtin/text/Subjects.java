package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.php.Containers;
import io.github.smarty4j.internal.php.JsonTrees;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** PHP's replacing functions take an array of subjects as well as one, and keep its keys. */
final class Subjects {
    private static final int ENTRY_BYTES = 32;

    private Subjects() {}

    /** Tells whether a value is several texts. Bytes, and an iterable that prints by its own rule, are one. */
    static boolean isSeveral(@Nullable Object value) {
        if (!Values.isArray(value)) {
            return false;
        }
        Object array = Objects.requireNonNull(Values.plain(value));
        return JsonTrees.isContainer(array) || Containers.text(array) == null;
    }

    static Object mapText(Context context, @Nullable Object subject, Function<String, String> change) {
        if (!isSeveral(subject)) {
            return change.apply(Values.string(subject));
        }
        return map(context, subject, element -> change.apply(Values.string(element)));
    }

    /** Leaves out the elements for which {@code change} gives null. */
    static PhpArray map(Context context, @Nullable Object array, Function<@Nullable Object, @Nullable Object> change) {
        PhpArray source = Values.array(array);
        context.reserve(ENTRY_BYTES * (source.size() + 1L));
        PhpArray result = new PhpArray();
        for (int i = 0; i < source.size(); i++) {
            context.work(1);
            Object changed = change.apply(source.valueAt(i));
            if (changed != null) {
                result.put(source.keyAt(i), changed);
            }
        }
        return result;
    }
}
