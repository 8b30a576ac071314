package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.cache.CacheKey;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one render wants of the cache. */
final class CacheRequest {
    /** Under the current lifetime a later render may accept an older entry, so stores keep those for longer. */
    private static final Duration GRACE = Duration.ofDays(1);

    final CacheKey key;

    /** Negative for ever. */
    final Duration lifetime;

    /** The variables whose values must not be stored. */
    Set<String> withheld;

    /** Whether an entry lasts for the lifetime that it was stored with, and not for this one. */
    private final boolean saved;

    CacheRequest(CacheKey key, Duration lifetime, boolean saved, Set<String> withheld) {
        this.key = key;
        this.lifetime = lifetime;
        this.saved = saved;
        this.withheld = withheld;
    }

    boolean isFresh(Entry entry) {
        long allowed = saved ? entry.lifetime() : EntryFormat.millis(lifetime);
        return allowed < 0 || System.currentTimeMillis() - entry.created() < allowed;
    }

    /**
     * Tells whether an entry has holes for all of this render's nocache variables. If not, the one that replaces it gets
     * its holes too, or visitors with different variables would replace each other's page for ever.
     */
    boolean accepts(Entry entry) {
        if (Collections.disjoint(entry.inputs().plain(), withheld)) {
            return true;
        }
        withheld = new HashSet<>(withheld);
        withheld.addAll(entry.inputs().withheld());
        return false;
    }

    @Nullable
    Duration keep() {
        return lifetime.isNegative() ? null : saved || lifetime.compareTo(GRACE) > 0 ? lifetime : GRACE;
    }
}
