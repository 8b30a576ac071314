package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.text.Fingerprint;
import io.github.smarty4j.value.Values;
import java.time.Duration;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A part of a page that is cached by itself. In a cached page it is a hole, so it keeps its own lifetime, and one
 * recording never runs inside another. What it assigns stays inside it, on a miss as on a hit.
 */
abstract class CachedComponent implements Directive {
    static CacheHost host(Render render) {
        return ((CacheHost.Provider) render.host).cacheHost();
    }

    /** What is escaped by context is kept apart for each place in a page. */
    static String place(Render render) {
        return render.place == null ? "" : " at " + Long.toHexString(Fingerprint.of(render.place.key()));
    }

    /** Reads a lifetime that a template gave, or else takes the render's. */
    static Duration lifetime(@Nullable Object given, Render render) {
        if (Values.isArray(given)) {
            throw new SmartyException("a lifetime is seconds or a duration, not an array");
        }
        try {
            Duration lifetime = Option.CACHE_LIFETIME.convert(given instanceof Duration ? given : Values.plain(given));
            return lifetime != null ? lifetime : render.host.settings().get(Option.CACHE_LIFETIME);
        } catch (IllegalArgumentException e) {
            throw new SmartyException(String.valueOf(e.getMessage()), e);
        }
    }

    /**
     * Prints the component from the cache.
     *
     * @param work prints it afresh, into the recording if there is one
     */
    static void print(
            Frame frame, CacheKey key, Duration lifetime, Set<String> withheld, Consumer<@Nullable Recording> work) {
        Render render = frame.render;
        render.usingLive("a component stands where it cannot be a hole");
        CacheHost host = host(render);
        CacheRequest request = new CacheRequest(key, lifetime, false, withheld);
        render.out.hold();
        Replay replay = lifetime.isZero() || render.isSeekingBlock() || isStranger(host)
                ? null
                : host.cache().obtain(request, host, null, () -> {
                    render.variables.enter(CachedScopes.COMPONENT, null);
                    Replay recorded = host.cache().record(request, host, render, work);
                    render.variables.leave();
                    return recorded;
                });
        render.variables.enter(CachedScopes.COMPONENT, null);
        if (replay == null) {
            work.accept(null);
        } else {
            replay.print(render);
        }
        render.variables.leave();
        render.out.letGo();
    }

    /** Under a policy of its own and without a compile id or theme, nothing tells this render's author from another. */
    private static boolean isStranger(CacheHost host) {
        return host.settings().sandboxed()
                && host.settings().isOverridden(Option.SECURITY)
                && host.key("", "", "").compileId().isEmpty();
    }
}
