package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.Observer;
import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.cache.CacheSelection;
import io.github.smarty4j.cache.CacheStore;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Locator;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.RenderListener;
import io.github.smarty4j.internal.runtime.Signal;
import io.github.smarty4j.internal.source.SearchPath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One engine's cache: it finds entries, checks them, and makes sure that a missing one is rendered once. */
public final class OutputCache {
    private static final System.Logger LOG = System.getLogger("io.github.smarty4j.cache");
    private static final int POLL_MILLIS = 25;
    private static final int MOST_REPORTED = 1000;

    private final EntryStore store;
    private final Map<CacheKey, Flight> flights = new ConcurrentHashMap<>();
    private final Map<CompiledTemplate, Usage> usages = Collections.synchronizedMap(new WeakHashMap<>());
    private final Set<String> reported = ConcurrentHashMap.newKeySet();

    /** A recording that is under way, which other threads wait for. A clear takes it out of {@link #flights}. */
    private record Flight(Thread owner, CompletableFuture<@Nullable Entry> result) {}

    /** Opens the store that {@code caching_type} names. */
    public OutputCache(Settings settings, Map<String, CacheStore> stores, List<Observer> observers) {
        String type = settings.get(Option.CACHING_TYPE);
        CacheStore named = stores.get(type);
        if (named == null && type.equals("file")) {
            named = new FileStore(SearchPath.diskPath(settings.get(Option.CACHE_DIR)));
        }
        this.store = named == null
                ? new MemoryStore(settings.get(Option.CACHE_MAX_BYTES))
                : new GuardedStore(named, settings.get(Option.CACHE_STORE_TIMEOUT), observers);
    }

    /** Removes entries. Unlike a render, this fails if the store does. */
    public int clear(CacheSelection selection) {
        // What is being rendered now may show the data whose change is the reason for this.
        Instant now = Instant.now();
        flights.keySet().removeIf(key -> selection.matches(key, now));
        try {
            return store.clear(selection);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a good entry, or null. */
    @Nullable
    Replay find(CacheRequest request, CacheHost host) {
        Settings settings = host.settings();
        return settings.get(Option.FORCE_CACHE) || settings.get(Option.FORCE_COMPILE)
                ? null
                : check(store.read(request.key), request, host);
    }

    private static @Nullable Replay check(@Nullable Entry entry, CacheRequest request, CacheHost host) {
        return entry != null && request.isFresh(entry) ? link(entry, request, host) : null;
    }

    private static @Nullable Replay link(Entry entry, CacheRequest request, CacheHost host) {
        if (!request.accepts(entry)) {
            return null;
        }
        @Nullable
        CompiledTemplate[] units = new CompiledTemplate[entry.dependencies().size()];
        for (int i = 0; i < units.length; i++) {
            Entry.Dependency used = entry.dependencies().get(i);
            if (used.locator().way() == Locator.Way.CONFIG) {
                if (!Objects.equals(host.configFingerprint(used.locator().name()), used.fingerprint())) {
                    return null;
                }
            } else {
                CompiledTemplate unit = host.find(used.locator(), used.fingerprint());
                if (unit == null) {
                    return null;
                }
                units[i] = unit;
            }
        }
        return new Replay(entry, units);
    }

    /**
     * Returns what to replay, recording it if need be, or null if it must be rendered without the cache.
     *
     * @param found an entry that this render has already found
     */
    @Nullable
    Replay obtain(CacheRequest request, CacheHost host, @Nullable Replay found, Supplier<Replay> recorder) {
        Replay replay = found != null ? found : find(request, host);
        boolean[] recorded = {false};
        if (replay == null) {
            host.missed();
            replay = once(request, host, () -> {
                recorded[0] = true;
                Flight flight = flights.get(request.key);
                Replay made = recorder.get();
                if (flight == null
                        || flight.equals(flights.get(request.key))
                        || flight.result().isDone()) {
                    store.write(request.key, made.entry(), request.keep());
                }
                return made;
            });
        }
        boolean refused = replay.entry().isRefusal();
        host.lookedUp(request.key.template(), !recorded[0] && !refused);
        return refused ? null : replay;
    }

    private Replay once(CacheRequest request, CacheHost host, Supplier<Replay> recorder) {
        Flight mine = new Flight(Thread.currentThread(), new CompletableFuture<>());
        Duration patience = host.settings().get(Option.LOCKING_TIMEOUT);
        Flight other = flights.putIfAbsent(request.key, mine);
        if (other != null) {
            boolean forced =
                    host.settings().get(Option.FORCE_CACHE) || host.settings().get(Option.FORCE_COMPILE);
            Entry theirs = forced || other.owner().equals(mine.owner()) ? null : await(other, patience);
            Replay shared = theirs == null ? null : link(theirs, request, host);
            return shared != null ? shared : recorder.get();
        }
        try {
            // Another thread may have finished between this one's miss and now.
            Replay replay = find(request, host);
            if (replay == null) {
                replay = host.settings().get(Option.CACHE_LOCKING)
                        ? locked(request, host, patience, recorder)
                        : recorder.get();
            }
            mine.result().complete(replay.entry());
            return replay;
        } finally {
            mine.result().complete(null);
            flights.remove(request.key, mine);
        }
    }

    private static @Nullable Entry await(Flight flight, Duration patience) {
        try {
            return flight.result().get(TimeUnit.NANOSECONDS.convert(patience), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        } catch (ExecutionException | TimeoutException e) {
            return null;
        }
    }

    private Replay locked(CacheRequest request, CacheHost host, Duration patience, Supplier<Replay> recorder) {
        String owner = UUID.randomUUID().toString();
        long started = System.nanoTime();
        while (!store.claim(request.key, owner, patience)) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            Replay theirs = find(request, host);
            if (theirs != null) {
                return theirs;
            }
            if (Thread.currentThread().isInterrupted()
                    || Duration.ofNanos(System.nanoTime() - started).compareTo(patience) > 0) {
                return recorder.get();
            }
        }
        try {
            Replay theirs = find(request, host);
            return theirs != null ? theirs : recorder.get();
        } finally {
            store.release(request.key, owner);
        }
    }

    /** Records what {@code work} prints, and leaves the render's output and scopes as they were. */
    Replay record(CacheRequest request, CacheHost host, Render render, Consumer<? super Recording> work) {
        Render.Snapshot before = render.snapshot();
        long spent = render.budget.timeSpent();
        RenderListener listener = render.listener;
        Recording recording = new Recording(render, host, request.withheld, unit -> usage(unit, host));
        render.listener = recording;
        host.recording(true);
        Entry entry;
        try {
            Object belongings = host.belongings();
            work.accept(recording);
            if (!belongings.equals(host.belongings())) {
                throw recording.refuse(
                        "outside its holes it reads the request, starts a session, or sets a cookie or the status");
            }
            entry = recording.finish(request.lifetime);
        } catch (Signal refusal) {
            if (!recording.isSpoilt()) {
                throw refusal;
            }
            report(request.key.template(), refusal);
            before.restore();
            render.budget.refundTime(spent);
            entry = recording.refusal(request.lifetime);
        } finally {
            render.listener = listener;
            recording.end();
            host.recording(false);
        }
        return new Replay(entry, recording.units());
    }

    private Usage usage(CompiledTemplate unit, CacheHost host) {
        Usage usage = usages.get(unit);
        if (usage == null) {
            usage = UsageScanner.file(host.parse(unit));
            usages.put(unit, usage);
        }
        return usage;
    }

    private void report(String template, Signal refusal) {
        if (reported.size() < MOST_REPORTED && reported.add(template)) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "'" + template + "' is rendered without the cache: " + refusal.getMessage());
        }
    }
}
