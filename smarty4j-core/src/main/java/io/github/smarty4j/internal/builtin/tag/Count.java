package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.builtin.data.ArrayQueries;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {count}}, the tag form of the modifier. */
public final class Count {
    private Count() {}

    /** Counts the first attribute, whatever its name. A second one is the modifier's mode. */
    @SmartyFunction
    public static long count(Map<String, @Nullable Object> params, Context context) {
        List<@Nullable Object> arguments = new ArrayList<>(params.values());
        if (arguments.isEmpty() || arguments.size() > 2) {
            throw new SmartyException("{count} takes a value and, optionally, a mode");
        }
        return ArrayQueries.count(
                context, arguments.get(0), arguments.size() == 2 ? Values.integer(arguments.get(1)) : 0L);
    }
}
