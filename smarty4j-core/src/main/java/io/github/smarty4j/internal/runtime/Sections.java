package io.github.smarty4j.internal.runtime;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A template's code, by section. It starts in a compact form, which is quick to load and needs no warming up, and is
 * tuned once it prints so much a second that the JIT compiler's work on it will pay. Both forms do the same.
 */
public final class Sections {
    /** What a run counts for besides its output, in bytes. */
    private static final int RUN = 256;

    /** The clock is read after so many bytes. */
    private static final int WINDOW = 1 << 20;

    /** A template is tuned if a window passes in this time. */
    private static final long QUICK_NANOS = 250_000_000;

    /** Tuning loads classes, which must not fail for want of stack. */
    private static final int DEEPEST = 16;

    private volatile Section[] sections;
    private volatile @Nullable Supplier<Section[]> tuner;

    /** Threads may race for these, as they need not be exact. */
    private long bytes;

    private long windowStart = System.nanoTime();

    /** Takes the compact form, and what makes the tuned one; null if it is to stay compact. */
    public Sections(Section[] compact, @Nullable Supplier<Section[]> tuner) {
        this.sections = compact;
        this.tuner = tuner;
    }

    @Nullable
    Object run(int section, Frame frame) {
        Section target = sections[section];
        return tuner == null ? target.code().run(target.entry(), frame) : runCompact(target, frame);
    }

    private @Nullable Object runCompact(Section target, Frame frame) {
        Render render = frame.render;
        long start = render.out.position();
        Object result = target.code().run(target.entry(), frame);
        bytes += RUN + Math.max(0, render.out.position() - start);
        if (bytes >= WINDOW && render.budget.depth <= DEEPEST) {
            endWindow();
        }
        return result;
    }

    private void endWindow() {
        long now = System.nanoTime();
        if (now - windowStart <= QUICK_NANOS * (bytes / WINDOW)) {
            tune();
        }
        bytes = 0;
        windowStart = now;
    }

    /** Changes to the tuned form. Sections that are running go on in the compact one. */
    public void tune() {
        Supplier<Section[]> once;
        synchronized (this) {
            once = tuner;
            tuner = null;
        }
        if (once != null) {
            sections = once.get();
        }
    }
}
