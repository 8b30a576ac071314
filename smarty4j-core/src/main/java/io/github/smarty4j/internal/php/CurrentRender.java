package io.github.smarty4j.internal.php;

import io.github.smarty4j.plugin.Context;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the rules for values need of the render that this thread runs: its time zone and its engine's adapters. Those
 * rules are static, so that plugins can apply them to any value.
 */
public record CurrentRender(
        Context context,
        Adapters adapters,
        @Nullable Instant stopped,
        @Nullable Rereading rereading) {
    private static final ThreadLocal<@Nullable CurrentRender> CURRENT = new ThreadLocal<>();

    public CurrentRender(Context context, Adapters adapters) {
        this(context, adapters, null, null);
    }

    /** Makes a render, or none, the current one, and returns the one before it. */
    public static @Nullable CurrentRender swap(@Nullable CurrentRender render) {
        CurrentRender outer = CURRENT.get();
        CURRENT.set(render);
        return outer;
    }

    /** Fixes {@link #now} for the rest of a render that is being played again. */
    public static void stopClock(Instant at) {
        CurrentRender render = Objects.requireNonNull(CURRENT.get());
        CURRENT.set(new CurrentRender(render.context, render.adapters, at, render.rereading));
    }

    /** Starts to keep what this render takes from streams and iterators. */
    public static Rereading startRereading() {
        CurrentRender render = Objects.requireNonNull(CURRENT.get());
        Rereading kept = render.rereading != null ? render.rereading : new Rereading();
        CURRENT.set(new CurrentRender(render.context, render.adapters, render.stopped, kept));
        kept.start();
        return kept;
    }

    public static Instant now() {
        CurrentRender render = CURRENT.get();
        return render == null || render.stopped == null ? Instant.now() : render.stopped;
    }

    public static @Nullable CurrentRender get() {
        return CURRENT.get();
    }
}
