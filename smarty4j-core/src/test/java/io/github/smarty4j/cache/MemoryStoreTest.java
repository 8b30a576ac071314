package io.github.smarty4j.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.internal.feature.cache.MemoryStore;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class MemoryStoreTest extends CacheStoreContract {
    private final CacheStore store = new MemoryStore(10_000_000);

    @Override
    protected CacheStore open() {
        return store;
    }

    @Override
    protected boolean isShared() {
        return false;
    }

    @Test
    void keepsNoMoreBytesThanItsBound() throws IOException {
        CacheStore small = new MemoryStore(100_000);
        for (int i = 0; i < 100; i++) {
            small.put(key("page" + i), new byte[10_000], null);
        }

        assertThat(small.clear(CacheSelection.ALL)).isBetween(1, 10);
    }
}
