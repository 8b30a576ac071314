package io.github.smarty4j.internal.feature.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.cache.CacheSelection;
import io.github.smarty4j.cache.CacheStore;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps entries on the heap, up to a number of bytes, ready parsed. */
public final class MemoryStore implements CacheStore, EntryStore {
    private static final int OVERHEAD = 256;

    private final Cache<CacheKey, Held> entries;

    private static final class Held {
        final byte[] bytes;
        final @Nullable Entry entry;
        final Instant stored = Instant.now();
        final @Nullable Duration keep;

        Held(byte[] bytes, @Nullable Entry entry, @Nullable Duration keep) {
            this.bytes = bytes;
            this.entry = entry;
            this.keep = keep;
        }

        boolean hasLapsed() {
            return keep != null && Duration.between(stored, Instant.now()).compareTo(keep) >= 0;
        }
    }

    public MemoryStore(long maxBytes) {
        // Expired entries leave as the least used do, which spares each hit the clock and the timer wheel.
        this.entries = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(maxBytes)
                .weigher(MemoryStore::weight)
                .build();
    }

    private static int weight(CacheKey key, Held held) {
        long text = (long) key.template().length()
                + key.cacheId().length()
                + key.compileId().length()
                + key.variant().length();
        long parsed = held.entry == null ? 0 : 2L * held.entry.textStart();
        return (int) Math.min(Integer.MAX_VALUE, OVERHEAD + text + parsed + held.bytes.length);
    }

    @Override
    public byte @Nullable [] get(CacheKey key) {
        Held held = entries.getIfPresent(key);
        return held == null || held.hasLapsed() ? null : held.bytes;
    }

    @Override
    public void put(CacheKey key, byte[] entry, @Nullable Duration keep) {
        entries.put(key, new Held(entry, EntryFormat.read(entry), keep));
    }

    @Override
    public @Nullable Entry read(CacheKey key) {
        Held held = entries.getIfPresent(key);
        return held == null ? null : held.entry;
    }

    @Override
    public void write(CacheKey key, Entry entry, @Nullable Duration keep) {
        entries.put(key, new Held(entry.bytes(), entry, keep));
    }

    @Override
    public int clear(CacheSelection selection) {
        int removed = 0;
        for (Map.Entry<CacheKey, Held> held : entries.asMap().entrySet()) {
            if (selection.matches(held.getKey(), held.getValue().stored)
                    && entries.asMap().remove(held.getKey(), held.getValue())
                    && !held.getValue().hasLapsed()) {
                removed++;
            }
        }
        return removed;
    }
}
