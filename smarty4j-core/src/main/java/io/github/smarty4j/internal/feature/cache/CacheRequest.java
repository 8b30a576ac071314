package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.cache.CacheKey;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What one render wants of the cache.
 *
 * @param lifetime negative for ever
 * @param saved whether an entry lasts for the lifetime that it was stored with, and not for this one
 */
record CacheRequest(CacheKey key, Duration lifetime, boolean saved) {
    /** Under the current lifetime a later render may accept an older entry, so stores keep those for longer. */
    private static final Duration GRACE = Duration.ofDays(1);

    boolean accepts(Entry entry) {
        long allowed = saved ? entry.lifetime() : EntryFormat.millis(lifetime);
        return allowed < 0 || System.currentTimeMillis() - entry.created() < allowed;
    }

    @Nullable
    Duration keep() {
        return lifetime.isNegative() ? null : saved || lifetime.compareTo(GRACE) > 0 ? lifetime : GRACE;
    }
}
