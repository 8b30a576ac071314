package io.github.smarty4j.internal.builtin.bridge;

import io.github.smarty4j.internal.feature.debug.Console;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Markup;
import java.util.Objects;

/** {@code {debug}}. */
public final class DebugTag {
    private DebugTag() {}

    /** Shows the debug console with the variables that are set at this point. */
    @SmartyFunction(cacheable = false)
    public static Markup debug(Context context) {
        return Console.here(Objects.requireNonNull(context.attribute(Render.class)));
    }
}
