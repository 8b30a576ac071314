package io.github.smarty4j.internal.feature.streaming;

import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;

/** {@code {flush}}. */
public final class FlushTag {
    private FlushTag() {}

    /** Sends what is ready of a streamed page. In any other it does nothing. */
    @SmartyFunction
    public static void flush(Context context) {
        BuiltInContext.of(context).currentRender().out.flush();
    }
}
