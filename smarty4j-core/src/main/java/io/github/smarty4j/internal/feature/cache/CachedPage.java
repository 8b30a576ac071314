package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.Caching;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.runtime.Render;
import org.jspecify.annotations.Nullable;

/** A page that one render wants from the cache. */
public final class CachedPage {
    private final CacheHost host;
    private final CacheRequest request;
    private @Nullable Replay found;

    /**
     * Names a page.
     *
     * @param variant what else of the render changes its bytes, such as the block that it prints
     */
    public CachedPage(CacheHost host, String template, String variant) {
        Settings settings = host.settings();
        this.host = host;
        this.request = new CacheRequest(
                host.key(template, settings.get(Option.CACHE_ID), variant),
                settings.get(Option.CACHE_LIFETIME),
                settings.get(Option.CACHING) == Caching.SAVED,
                host.nocacheNames());
    }

    /** Tells whether a render with these settings uses the page cache. */
    public static boolean isWanted(Settings settings) {
        Caching mode = settings.get(Option.CACHING);
        return mode != Caching.OFF
                && (mode == Caching.SAVED
                        || !settings.get(Option.CACHE_LIFETIME).isZero())
                && !(settings.get(Option.CACHE_REQUIRES_ID) && !settings.isOverridden(Option.CACHE_ID));
    }

    /** Looks for the page. One that is found is kept for the render, whose caller may then assign less. */
    public boolean isCached() {
        found = found != null ? found : host.cache().find(request, host);
        return found != null && !found.entry().isRefusal();
    }

    /** Takes over what an earlier look for the same page found. */
    public void inherit(@Nullable CachedPage earlier) {
        if (earlier != null && earlier.request.key.equals(request.key)) {
            found = earlier.found;
        }
    }

    /**
     * Renders the page through the cache.
     *
     * @param page runs the page's template
     * @param whole whether the render's buffer must hold the whole page afterwards
     * @param captures whether its captures are needed afterwards
     * @return what to write around the holes in the buffer, or null if the buffer holds the whole page
     */
    public @Nullable Replay render(Render render, Runnable page, boolean whole, boolean captures) {
        OutputCache cache = host.cache();
        Replay replay = cache.obtain(request, host, found, () -> {
            Replay recorded = cache.record(request, host, render, recording -> {
                page.run();
                if (captures) {
                    recording.saveCaptures();
                }
            });
            render.restart();
            return recorded;
        });
        if (replay == null) {
            page.run();
        } else if (whole) {
            replay.print(render);
        } else {
            replay.runHoles(render);
            return replay;
        }
        return null;
    }
}
