package io.github.smarty4j.internal.engine;

import java.util.Collections;
import java.util.Iterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A concurrent map that drops what has not been used lately once its entries weigh too much (the clock algorithm). A
 * hit is one look-up and writes nothing shared, and it needs no start-up, which is why it is not a Caffeine cache.
 */
final class BoundedCache<K, V extends BoundedCache.Resident> {
    private final ConcurrentHashMap<K, V> entries = new ConcurrentHashMap<>();
    private final ReentrantLock lock = new ReentrantLock();
    private final long capacity;
    private long weight;
    private Iterator<V> hand = Collections.emptyIterator();

    /** What the cache holds. */
    static class Resident {
        private boolean used = true;
        private int weight;
        private volatile boolean evicted;

        /** Races here only make eviction a little less exact. */
        final void touch() {
            if (!used) {
                used = true;
            }
        }

        final boolean isEvicted() {
            return evicted;
        }

        /** Lets go of what is large, as others may still point to this entry. */
        void release() {}
    }

    BoundedCache(long capacity) {
        this.capacity = Math.max(1, capacity);
    }

    @Nullable
    V get(K key) {
        V value = entries.get(key);
        if (value != null) {
            value.touch();
        }
        return value;
    }

    /** Adds an entry unless the key has one, and returns the one that it has. */
    V add(K key, V value, int size) {
        V present = entries.putIfAbsent(key, value);
        if (present != null) {
            return present;
        }
        weigh(value, size);
        return value;
    }

    /** Sets an entry's weight, and makes room for it. */
    void weigh(Resident entry, int size) {
        lock.lock();
        try {
            if (!entry.evicted) {
                weight += size - entry.weight;
                entry.weight = size;
            }
            while (weight > capacity && weight > entry.weight) {
                sweep(entry);
            }
        } finally {
            lock.unlock();
        }
    }

    private void sweep(Resident kept) {
        if (!hand.hasNext()) {
            hand = entries.values().iterator();
        }
        Resident entry = hand.next();
        if (entry.used) {
            entry.used = false;
        } else if (entry != kept) {
            hand.remove();
            evict(entry);
        }
    }

    void clear() {
        lock.lock();
        try {
            for (Iterator<V> all = entries.values().iterator(); all.hasNext(); ) {
                Resident entry = all.next();
                all.remove();
                evict(entry);
            }
            hand = Collections.emptyIterator();
        } finally {
            lock.unlock();
        }
    }

    private void evict(Resident entry) {
        weight -= entry.weight;
        entry.weight = 0;
        entry.evicted = true;
        entry.release();
    }
}
