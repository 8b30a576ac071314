package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.cache.CacheSelection;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A store as renders use it: it holds entries that have been checked, and never fails. */
interface EntryStore {
    @Nullable
    Entry read(CacheKey key);

    void write(CacheKey key, Entry entry, @Nullable Duration keep);

    /** Tells whether to go ahead and render: false only if another process is known to be doing so. */
    default boolean claim(CacheKey key, String owner, Duration timeout) {
        return true;
    }

    default void release(CacheKey key, String owner) {}

    int clear(CacheSelection selection) throws IOException;
}
