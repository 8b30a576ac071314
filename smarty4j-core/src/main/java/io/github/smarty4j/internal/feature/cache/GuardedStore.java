package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.Observer;
import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.cache.CacheSelection;
import io.github.smarty4j.cache.CacheStore;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a store's troubles from the pages. Each call runs on another thread, so that a render waits only so long. After
 * a failure the store is left alone, and one call a second tries it again; the log says so once, and once more when
 * it is back.
 */
final class GuardedStore implements EntryStore {
    private static final System.Logger LOG = System.getLogger("io.github.smarty4j.cache");
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int MOST_CALLS = 256;
    private static final int IDLE_SECONDS = 10;

    private final CacheStore store;
    private final long timeout;
    private final List<Observer> observers;
    private final AtomicBoolean down = new AtomicBoolean();
    private final AtomicBoolean reported = new AtomicBoolean();
    private volatile boolean refusesWrites;
    private final AtomicLong nextTry = new AtomicLong();
    private final ExecutorService calls =
            new ThreadPoolExecutor(0, MOST_CALLS, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), work -> {
                Thread thread = new Thread(work, "smarty4j-cache");
                thread.setDaemon(true);
                return thread;
            });

    GuardedStore(CacheStore store, Duration timeout, List<Observer> observers) {
        this.store = store;
        this.timeout = timeout.isZero() ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(timeout);
        this.observers = observers;
    }

    @Override
    public @Nullable Entry read(CacheKey key) {
        byte[] bytes = call(() -> store.get(key), false);
        return bytes == null ? null : EntryFormat.read(bytes);
    }

    @Override
    public void write(CacheKey key, Entry entry, @Nullable Duration keep) {
        if (keep == null || !keep.isZero()) {
            call(
                    () -> {
                        store.put(key, entry.bytes(), keep);
                        return true;
                    },
                    true);
        }
    }

    @Override
    public boolean claim(CacheKey key, String owner, Duration patience) {
        return !Boolean.FALSE.equals(call(() -> store.tryLock(key, owner, patience), false));
    }

    @Override
    public void release(CacheKey key, String owner) {
        call(
                () -> {
                    store.unlock(key, owner);
                    return true;
                },
                false);
    }

    @Override
    public int clear(CacheSelection selection) throws IOException {
        return store.clear(selection);
    }

    private <T> @Nullable T call(Callable<@Nullable T> work, boolean writes) {
        long due = nextTry.get();
        if (down.get()
                && (System.nanoTime() - due < 0 || !nextTry.compareAndSet(due, System.nanoTime() + RETRY_NANOS))) {
            return null;
        }
        try {
            T result = await(calls.submit(work));
            down.set(false);
            if (writes) {
                refusesWrites = false;
            }
            // A store that reads but cannot write, such as a full disk, has not recovered.
            if ((writes || (result instanceof byte[] && !refusesWrites)) && reported.compareAndSet(true, false)) {
                LOG.log(System.Logger.Level.INFO, "the cache store works again");
            }
            return result;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            if (writes) {
                refusesWrites = true;
            }
            failed(Objects.requireNonNullElse(e.getCause(), e), !writes);
        } catch (TimeoutException | RejectedExecutionException e) {
            failed(new TimeoutException("it did not answer in time (option cache_store_timeout)"), true);
        }
        return null;
    }

    private <T> @Nullable T await(Future<@Nullable T> answer)
            throws InterruptedException, ExecutionException, TimeoutException {
        try {
            return answer.get(timeout, TimeUnit.NANOSECONDS);
        } finally {
            answer.cancel(true);
        }
    }

    private void failed(Throwable cause, boolean rest) {
        if (rest) {
            nextTry.set(System.nanoTime() + RETRY_NANOS);
            down.set(true);
        }
        if (reported.compareAndSet(false, true)) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "the cache store failed, so pages are rendered without it until it is back: " + cause);
        }
        for (Observer observer : observers) {
            observer.cacheStoreFailed(cause);
        }
    }
}
