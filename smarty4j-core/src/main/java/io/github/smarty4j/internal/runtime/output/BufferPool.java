package io.github.smarty4j.internal.runtime.output;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a few output buffers between renders. It is bounded, and not tied to threads, so a million virtual threads
 * cost no more than a few platform ones. Large buffers go only to pages that outgrow a small one, and the collector
 * may take them back.
 */
final class BufferPool {
    private static final int INITIAL_BYTES = 16 * 1024;
    private static final int LARGEST_SMALL = 256 * 1024;
    private static final int LARGEST_KEPT = 32 * 1024 * 1024;
    private static final int LARGE_PLACES = 4;

    /** Places lie a cache line apart, so that threads do not slow each other. */
    private static final int SPACING = 32;

    private static final int PLACES =
            Integer.highestOneBit(Math.min(32, Runtime.getRuntime().availableProcessors() * 4));
    private static final int PROBES = 4;
    private static final AtomicReferenceArray<byte @Nullable []> SMALL =
            new AtomicReferenceArray<>((PLACES + 1) * SPACING);
    private static final AtomicReferenceArray<@Nullable SoftReference<byte[]>> LARGE =
            new AtomicReferenceArray<>(LARGE_PLACES);

    private BufferPool() {}

    static byte[] take() {
        int home = home();
        for (int i = 0; i < PROBES; i++) {
            int place = place(home + i);
            byte[] buffer = SMALL.get(place) == null ? null : SMALL.getAndSet(place, null);
            if (buffer != null) {
                return buffer;
            }
        }
        return new byte[INITIAL_BYTES];
    }

    /** Moves the first {@code used} bytes to a buffer whose length is from {@code least} to {@code most}. */
    static byte[] enlarge(byte[] buffer, int used, int least, int most) {
        byte[] larger = least > LARGEST_SMALL ? takeLarge(least, most) : new byte[least];
        System.arraycopy(buffer, 0, larger, 0, used);
        if (buffer.length <= LARGEST_SMALL && least > LARGEST_SMALL) {
            give(buffer);
        }
        return larger;
    }

    private static byte[] takeLarge(int least, int most) {
        for (int place = 0; place < LARGE_PLACES; place++) {
            SoftReference<byte[]> kept = LARGE.get(place);
            byte[] buffer = kept == null ? null : kept.get();
            if (buffer != null
                    && buffer.length >= least
                    && buffer.length <= most
                    && LARGE.compareAndSet(place, kept, null)) {
                return buffer;
            }
        }
        return new byte[least];
    }

    static void give(byte[] buffer) {
        if (buffer.length > LARGEST_SMALL) {
            giveLarge(buffer);
            return;
        }
        int home = home();
        for (int i = 0; i < PROBES; i++) {
            int place = place(home + i);
            if (SMALL.get(place) == null) {
                // Losing a race here only drops a buffer.
                SMALL.lazySet(place, buffer);
                return;
            }
        }
    }

    private static void giveLarge(byte[] buffer) {
        for (int place = 0; place < LARGE_PLACES && buffer.length <= LARGEST_KEPT; place++) {
            SoftReference<byte[]> kept = LARGE.get(place);
            byte[] other = kept == null ? null : kept.get();
            if (other == null || other.length < buffer.length) {
                LARGE.set(place, new SoftReference<>(buffer));
                return;
            }
        }
    }

    private static int home() {
        return (int) Thread.currentThread().getId();
    }

    private static int place(int number) {
        return (1 + (number & (PLACES - 1))) * SPACING;
    }
}
