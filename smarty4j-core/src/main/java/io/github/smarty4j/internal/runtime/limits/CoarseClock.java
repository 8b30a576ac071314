package io.github.smarty4j.internal.runtime.limits;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A counter that moves every few milliseconds while renders with a time limit are running. Comparing it costs next to
 * nothing, and tells a render whose few steps are slow that it should read the clock. It owns no thread.
 */
final class CoarseClock {
    private static final int PERIOD_MILLIS = 20;
    private static final AtomicBoolean WOUND = new AtomicBoolean();

    static volatile int now;

    private CoarseClock() {}

    /** Makes sure that the counter will move once more. */
    static void wind() {
        if (!WOUND.get() && WOUND.compareAndSet(false, true)) {
            CompletableFuture.delayedExecutor(PERIOD_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(CoarseClock::tick);
        }
    }

    private static void tick() {
        int next = now + 1;
        WOUND.set(false);
        now = next;
    }
}
