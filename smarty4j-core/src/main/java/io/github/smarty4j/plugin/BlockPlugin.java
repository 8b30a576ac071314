package io.github.smarty4j.plugin;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A paired tag that takes its attributes as a map. For typed attributes use {@link SmartyBlock}. */
@FunctionalInterface
public interface BlockPlugin {

    /** Returns the markup to print, which is not escaped. Attributes are as for a {@link FunctionPlugin}. */
    @Nullable
    Object call(Map<String, @Nullable Object> params, Body body, Context context);
}
