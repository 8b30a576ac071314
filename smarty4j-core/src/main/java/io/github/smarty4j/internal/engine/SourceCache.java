package io.github.smarty4j.internal.engine;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.source.Sources;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what is made from sources, either templates or config files: each is made once however many threads ask, made
 * again when its source changes, and dropped when it has long been unused.
 */
abstract class SourceCache<T> {
    /** What is large counts as one more entry for each so many bytes, so that the capacity bounds memory too. */
    private static final int BYTES_PER_ENTRY = 32 * 1024;

    /** What a character takes as source and as encoded text. */
    private static final int BYTES_PER_CHAR = 5;

    /** Inline templates can come without end, so each counts as several and far fewer are kept. */
    private static final int INLINE_WEIGHT = 10;

    private static final int CHARS_PER_NAME = 512;

    private static final int NAMES_PER_ENTRY = 4;

    private final String noun;
    private final BoundedCache<NameKey, ResolvedName<T>> names;
    private final BoundedCache<NameKey, LoadedSource<T>> slots;

    SourceCache(String noun, int capacity) {
        this.noun = noun;
        this.names = new BoundedCache<>((long) NAMES_PER_ENTRY * capacity);
        this.slots = new BoundedCache<>(capacity);
    }

    /** The capacity that cannot take more than so many bytes. */
    static int entriesIn(long bytes) {
        return (int) Math.min(Integer.MAX_VALUE, bytes / BYTES_PER_ENTRY);
    }

    abstract Sources sources(Environment environment);

    abstract T make(Environment environment, Origin origin, String source);

    /** Estimates the bytes that a value takes besides its text. */
    long footprint(T value) {
        return 0;
    }

    /** Has a value report the bytes by which it grows later. */
    void reportGrowth(T value, LongConsumer bytes) {}

    /** Tells whether a value must be made again although its source is the same. */
    boolean isOutdated(Environment environment, T value) {
        return false;
    }

    /**
     * Returns what a name stands for.
     *
     * @param from the source in which the name is written
     * @throws SmartyException if there is no such source
     */
    final T get(Environment environment, String name, @Nullable Origin from, boolean extending, Freshness freshness) {
        LoadedSource<T> slot = find(environment, name, from, extending, freshness, false);
        if (slot == null) {
            String shown = name.length() > 200 ? name.substring(0, 200) + "…" : name;
            throw new SmartyException(
                    noun + " '" + shown + "' not found: " + sources(environment).searched(name, from, extending));
        }
        return value(environment, slot, freshness);
    }

    final T get(Environment environment, Origin origin, Freshness freshness) {
        return value(environment, slot(environment, origin, origin.name().length()), freshness);
    }

    /** Misses are remembered for a moment, as a view resolver asks for many names that do not exist. */
    final boolean exists(Environment environment, String name, Freshness freshness) {
        return find(environment, name, null, false, freshness, true) != null;
    }

    final void clear() {
        names.clear();
        slots.clear();
    }

    private @Nullable LoadedSource<T> find(
            Environment environment,
            String name,
            @Nullable Origin from,
            boolean extending,
            Freshness freshness,
            boolean trustMiss) {
        NameKey key = new NameKey(environment, name, from, extending);
        ResolvedName<T> known = names.get(key);
        if (known != null) {
            LoadedSource<T> slot = known.slot;
            if (slot == null
                    ? trustMiss && !freshness.isOld(known.checked)
                    : !slot.isEvicted() && !freshness.isDue(known.checked)) {
                return slot;
            }
        }
        Origin origin = sources(environment).find(name, from, extending);
        LoadedSource<T> before = known == null ? null : known.slot;
        if (before != null && !before.origin.equals(origin) && before.origin.reappears()) {
            origin = sources(environment).find(name, from, extending);
        }
        LoadedSource<T> slot = origin == null ? null : slot(environment, origin, name.length());
        if (!sources(environment).isShared(name)) {
            return slot;
        }
        if (known == null) {
            int weight = origin != null && origin.isInline() ? INLINE_WEIGHT * NAMES_PER_ENTRY : 1;
            names.add(key, new ResolvedName<>(slot, freshness.now()), weight + name.length() / CHARS_PER_NAME);
        } else {
            known.slot = slot;
            known.checked = freshness.now();
        }
        return slot;
    }

    private LoadedSource<T> slot(Environment environment, Origin origin, int length) {
        NameKey key = new NameKey(environment, "", origin, false);
        LoadedSource<T> slot = slots.get(key);
        return slot != null ? slot : slots.add(key, new LoadedSource<>(origin), weight(origin, length, 0));
    }

    private T value(Environment environment, LoadedSource<T> slot, Freshness freshness) {
        slot.touch();
        T value = slot.value;
        if (value != null && !freshness.isDue(slot.checked)) {
            return value;
        }
        return slot.origin.isShared() ? refresh(environment, slot, freshness) : unshared(environment, slot.origin);
    }

    /** What one thread alone may see, as in a transaction, is kept under its text: only who reads the same finds it. */
    private T unshared(Environment environment, Origin origin) {
        String source = origin.read(environment.settings.get(Option.MAX_SOURCE_BYTES));
        NameKey key = new NameKey(environment, source, origin, true);
        LoadedSource<T> known = slots.get(key);
        LoadedSource<T> slot =
                known != null ? known : slots.add(key, new LoadedSource<>(origin), weight(origin, source.length(), 0));
        T value = slot.value;
        if (value == null) {
            value = make(environment, origin, source);
            weigh(slot, source, value);
            slot.value = value;
        }
        return value;
    }

    private T refresh(Environment environment, LoadedSource<T> slot, Freshness freshness) {
        slot.lock.lock();
        try {
            T value = slot.value;
            if (value != null && !freshness.isDue(slot.checked)) {
                return value;
            }
            // The version is read first, so an edit during the read shows at the next check.
            Object version = slot.origin.version();
            long maxBytes = environment.settings.get(Option.MAX_SOURCE_BYTES);
            String source = null;
            if (value != null && !Objects.equals(version, slot.version)) {
                source = slot.origin.reread(version, maxBytes);
            } else if (value == null || freshness.isForced(slot.checked) || isOutdated(environment, value)) {
                source = slot.origin.read(maxBytes);
            }
            if (source != null) {
                slot.value = null;
                slots.weigh(slot, weight(slot.origin, source.length(), 0));
                value = make(environment, slot.origin, source);
                weigh(slot, source, value);
                slot.version = version;
                slot.value = value;
            }
            slot.checked = freshness.now();
            return Objects.requireNonNull(value);
        } finally {
            slot.lock.unlock();
        }
    }

    private void weigh(LoadedSource<T> slot, String source, T value) {
        Scale scale = new Scale(slot, source.length());
        scale.accept(footprint(value));
        reportGrowth(value, scale);
    }

    /** Adds to the weight of an entry. It is no lambda, as the first of those is slow in a new JVM. */
    private final class Scale implements LongConsumer {
        private final LoadedSource<T> slot;
        private final int length;
        private final AtomicLong footprint = new AtomicLong();

        Scale(LoadedSource<T> slot, int length) {
            this.slot = slot;
            this.length = length;
        }

        @Override
        public void accept(long bytes) {
            slots.weigh(slot, weight(slot.origin, length, footprint.addAndGet(bytes)));
        }
    }

    private static int weight(Origin origin, int length, long footprint) {
        return Math.toIntExact((origin.isInline() ? INLINE_WEIGHT : 1)
                + ((long) BYTES_PER_CHAR * length + footprint) / BYTES_PER_ENTRY);
    }

    /** Where a name led when it was last looked for. */
    private static final class ResolvedName<T> extends BoundedCache.Resident {
        volatile @Nullable LoadedSource<T> slot;
        volatile long checked;

        ResolvedName(@Nullable LoadedSource<T> slot, long checked) {
            this.slot = slot;
            this.checked = checked;
        }
    }

    private static final class LoadedSource<T> extends BoundedCache.Resident {
        final Origin origin;
        final ReentrantLock lock = new ReentrantLock();
        volatile @Nullable T value;
        volatile long checked;

        @Nullable
        Object version;

        LoadedSource(Origin origin) {
            this.origin = origin;
        }

        @Override
        void release() {
            value = null;
        }
    }

    /** It is no record, as a record's first {@code hashCode} costs a new JVM tens of milliseconds. */
    private static final class NameKey {
        private final Environment environment;
        private final String name;
        private final @Nullable Origin origin;
        private final boolean extending;

        NameKey(Environment environment, String name, @Nullable Origin origin, boolean extending) {
            this.environment = environment;
            this.name = name;
            this.origin = origin;
            this.extending = extending;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof NameKey key
                    && environment.id == key.environment.id
                    && extending == key.extending
                    && name.equals(key.name)
                    && Objects.equals(origin, key.origin);
        }

        @Override
        public int hashCode() {
            return (Long.hashCode(environment.id) * 31 + name.hashCode()) * 31 + Objects.hashCode(origin);
        }
    }
}
