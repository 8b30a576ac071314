package io.github.smarty4j.internal.php;

import io.github.smarty4j.plugin.Context;
import org.jspecify.annotations.Nullable;

/**
 * What the rules for values need of the render that this thread runs: its time zone and its engine's adapters. Those
 * rules are static, so that plugins can apply them to any value.
 */
public record CurrentRender(Context context, Adapters adapters) {
    private static final ThreadLocal<@Nullable CurrentRender> CURRENT = new ThreadLocal<>();

    /** Makes a render, or none, the current one, and returns the one before it. */
    public static @Nullable CurrentRender swap(@Nullable CurrentRender render) {
        CurrentRender outer = CURRENT.get();
        CURRENT.set(render);
        return outer;
    }

    static @Nullable CurrentRender get() {
        return CURRENT.get();
    }
}
