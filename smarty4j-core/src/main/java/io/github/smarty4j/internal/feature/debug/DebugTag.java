package io.github.smarty4j.internal.feature.debug;

import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Markup;

/** {@code {debug}}. */
public final class DebugTag {
    private DebugTag() {}

    /** Shows the debug console with the variables that are set at this point. */
    @SmartyFunction(cacheable = false)
    public static Markup debug(Context context) {
        return Console.here(BuiltInContext.of(context).currentRender());
    }
}
