package io.github.smarty4j.internal.caching;

import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.runtime.Locator;
import io.github.smarty4j.internal.runtime.Unit;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What caching asks of the engine, for one render. */
public interface CacheHost {
    OutputCache cache();

    Settings settings();

    /** Makes a key, adding all else that tells this render's pages from others. */
    CacheKey key(String template, String cacheId, String variant);

    /** The variables that were assigned as nocache. */
    Set<String> nocacheNames();

    /** Finds a template again; null if it is gone or no longer compiles. */
    @Nullable Unit find(Locator locator);

    /** Tells whether a config file is still as it was. */
    boolean hasConfig(String name, long fingerprint);

    /** Reports whether a page or a component came from the cache. */
    void lookedUp(String template, boolean hit);

    /** Called when a page must be rendered after all, for {@code compile_check: cachemiss}. */
    void missed();
}
