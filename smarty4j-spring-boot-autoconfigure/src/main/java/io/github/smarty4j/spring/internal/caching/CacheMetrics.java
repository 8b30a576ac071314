package io.github.smarty4j.spring.internal.caching;

import io.github.smarty4j.Observer;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.concurrent.atomic.LongAdder;

/** Counts hits, misses and the store's failures. It needs no registry to exist, so the engine does not wait for one. */
public final class CacheMetrics implements Observer, MeterBinder {
    private final LongAdder hits = new LongAdder();
    private final LongAdder misses = new LongAdder();
    private final LongAdder errors = new LongAdder();

    @Override
    public void cacheLookup(String template, boolean hit) {
        (hit ? hits : misses).increment();
    }

    @Override
    public void cacheStoreFailed(Throwable failure) {
        errors.increment();
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        gets(hits, "hit").register(registry);
        gets(misses, "miss").register(registry);
        FunctionCounter.builder("smarty.cache.errors", errors, LongAdder::doubleValue)
                .description("Calls to the cache store that failed or timed out")
                .register(registry);
    }

    private static FunctionCounter.Builder<LongAdder> gets(LongAdder count, String result) {
        return FunctionCounter.builder("smarty.cache.gets", count, LongAdder::doubleValue)
                .description("Pages and components that were looked for in the cache")
                .tag("result", result);
    }
}
