package io.github.smarty4j.plugin;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tag that takes its attributes as a map. For typed attributes use {@link SmartyFunction}. */
@FunctionalInterface
public interface FunctionPlugin {

    /**
     * Returns the markup to print, which is not escaped: pass users' text through {@link Context#escape}.
     *
     * @param params the attributes in the order written, {@code assign} included. A flag is {@code true}, and
     *     positional arguments have the keys {@code "0"}, {@code "1"} and so on
     */
    @Nullable
    Object call(Map<String, @Nullable Object> params, Context context);
}
