package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.internal.php.MapKeys;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyModifier;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The last entry of an array, which stays as it is. */
public final class ArrayEnds {
    private ArrayEnds() {}

    /** The last element, or false. */
    @SmartyModifier
    public static @Nullable Object end(Context context, @Nullable Object array) {
        Map.Entry<?, ?> last = last(context, array, "end");
        return last == null ? false : last.getValue();
    }

    /** The last element, or null. */
    @SmartyModifier("array_pop")
    public static @Nullable Object arrayPop(Context context, @Nullable Object array) {
        Map.Entry<?, ?> last = last(context, array, "array_pop");
        return last == null ? null : last.getValue();
    }

    @SmartyModifier("array_key_last")
    public static @Nullable Object arrayKeyLast(Context context, @Nullable Object array) {
        Map.Entry<?, ?> last = last(context, array, "array_key_last");
        return last == null ? null : MapKeys.shown(last.getKey());
    }

    private static Map.@Nullable Entry<?, ?> last(Context context, @Nullable Object array, String function) {
        Map.Entry<?, ?> last = null;
        for (Map.Entry<?, ?> entry :
                ArrayArguments.entries(context, array, function).entrySet()) {
            last = entry;
        }
        return last;
    }
}
