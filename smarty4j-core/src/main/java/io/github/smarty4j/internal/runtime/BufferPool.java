package io.github.smarty4j.internal.runtime;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a few output buffers between renders. It is bounded, and not tied to threads, so a million virtual threads
 * cost no more than a few platform ones.
 */
final class BufferPool {
    private static final int INITIAL_BYTES = 16 * 1024;
    private static final int LARGEST_KEPT = 8 * 1024 * 1024;

    /** Only the first place keeps a buffer of more than this size. */
    private static final int LARGE = 1024 * 1024;

    /** Places lie a cache line apart, so that threads do not slow each other. */
    private static final int SPACING = 32;

    private static final int PLACES =
            Integer.highestOneBit(Math.min(32, Runtime.getRuntime().availableProcessors() * 4));
    private static final int PROBES = 4;
    private static final AtomicReferenceArray<byte @Nullable []> FREE =
            new AtomicReferenceArray<>((PLACES + 1) * SPACING);

    private BufferPool() {}

    static byte[] take() {
        int home = home();
        for (int i = 0; i < PROBES; i++) {
            int place = place(home + i);
            byte[] buffer = FREE.get(place) == null ? null : FREE.getAndSet(place, null);
            if (buffer != null) {
                return buffer;
            }
        }
        return new byte[INITIAL_BYTES];
    }

    /** Returns a buffer of at least this size. */
    static byte[] larger(int size) {
        byte[] kept = size > LARGE ? FREE.getAndSet(0, null) : null;
        return kept != null && kept.length >= size ? kept : new byte[size];
    }

    static void give(byte[] buffer) {
        if (buffer.length > LARGE) {
            if (buffer.length <= LARGEST_KEPT) {
                FREE.set(0, buffer);
            }
            return;
        }
        int home = home();
        for (int i = 0; i < PROBES; i++) {
            int place = place(home + i);
            if (FREE.get(place) == null) {
                // Losing a race here only drops a buffer.
                FREE.lazySet(place, buffer);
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
