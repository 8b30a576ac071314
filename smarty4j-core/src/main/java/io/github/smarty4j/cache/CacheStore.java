package io.github.smarty4j.cache;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Keeps cached pages as opaque bytes. It is called from many threads. The engine checks each entry's format, age and
 * templates itself, and renders without the store while it fails or is slow, so a store only keeps and finds.
 */
public interface CacheStore {
    /** Returns an entry, or null. */
    byte @Nullable [] get(CacheKey key) throws IOException;

    /**
     * Stores an entry, replacing any under its key. A reader must get the old entry or the new one, whole.
     *
     * @param keep how long it is of use, after which the store should drop it; null for ever
     */
    void put(CacheKey key, byte[] entry, @Nullable Duration keep) throws IOException;

    /** Removes the entries that {@link CacheSelection#matches}, and returns how many there were. */
    int clear(CacheSelection selection) throws IOException;

    /**
     * Claims the right to render a page among all the processes that share this store, for {@code cache_locking}. The
     * default suits a store that is not shared.
     *
     * @param owner a value that tells this claim from all others
     * @param timeout when the claim lapses, in case its owner has died
     * @return false if another owner holds it
     */
    default boolean tryLock(CacheKey key, String owner, Duration timeout) throws IOException {
        return true;
    }

    /** Ends a claim, if this owner still holds it. */
    default void unlock(CacheKey key, String owner) throws IOException {}
}
