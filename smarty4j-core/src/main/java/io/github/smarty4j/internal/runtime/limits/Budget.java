package io.github.smarty4j.internal.runtime.limits;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What a render, with all its includes, may still spend. */
public final class Budget {
    /** Reading the clock costs more than most steps, so it is read this often, and whenever the coarse one has moved. */
    private static final int STEPS_BETWEEN_CHECKS = 4096;

    /** Building a string can take four times its length: two bytes a character, in a buffer and in the result. */
    private static final long HEAP_SHARE = Runtime.getRuntime().maxMemory() / 8;

    public int depth;
    private final Holdings holdings;
    private final Settings settings;
    private final int maxDepth;
    private final boolean sandboxed;
    private final boolean timed;
    private long started;
    private long refunded;
    private long bytesLeft;
    private long stepsLeft;
    private int fuel;
    private int tick = CoarseClock.now - 1;
    private @Nullable HeldMemoryLimit held;

    public Budget(Holdings holdings, Settings settings) {
        this.holdings = holdings;
        this.settings = settings;
        this.maxDepth = settings.get(Option.MAX_CALL_DEPTH);
        this.sandboxed = settings.sandboxed();
        this.timed = !settings.get(Option.MAX_RENDER_TIME).isZero();
        refill();
    }

    /** Gives back all steps and bytes, for a render that starts again. The clock runs on. */
    public void refill() {
        bytesLeft = followsHeap(Option.MAX_MEMORY_BYTES)
                ? HeldMemoryLimit.firstPortion(memoryLimit())
                : orUnlimited(settings.get(Option.MAX_MEMORY_BYTES));
        stepsLeft = orUnlimited(settings.get(Option.MAX_STEPS));
        fuel = 0;
        held = null;
    }

    /** The nanoseconds that count against {@code max_render_time} so far. */
    public long timeSpent() {
        return started == 0 ? 0 : System.nanoTime() - started;
    }

    /** Sets the clock back to an earlier {@link #timeSpent}, for work that must be done again; in all, by at most the limit. */
    public void refundTime(long earlier) {
        long most = TimeUnit.NANOSECONDS.convert(settings.get(Option.MAX_RENDER_TIME)) - refunded;
        long wasted = Math.min(timeSpent() - earlier, most);
        started += wasted;
        refunded += wasted;
    }

    /** Tells whether templates must be compiled to count their steps. */
    public static boolean countsSteps(Settings settings) {
        return settings.get(Option.MAX_STEPS) > 0
                || !settings.get(Option.MAX_RENDER_TIME).isZero();
    }

    public static long orUnlimited(long limit) {
        return limit > 0 ? limit : Long.MAX_VALUE;
    }

    /** Tells whether a limit is the default without a policy, which must hold in a heap of any size. */
    private boolean followsHeap(Option<Long> limit) {
        return !settings.sandboxed() && !settings.isSet(limit);
    }

    private long memoryLimit() {
        return Math.min(settings.get(Option.MAX_MEMORY_BYTES), HEAP_SHARE);
    }

    public long outputLimit() {
        long limit = settings.get(Option.MAX_OUTPUT_BYTES);
        return followsHeap(Option.MAX_OUTPUT_BYTES) ? Math.min(limit, HEAP_SHARE) : limit;
    }

    /** The limit on all that a streamed page sends. The default one only guards the heap, and so does not apply. */
    public long streamLimit() {
        return followsHeap(Option.MAX_OUTPUT_BYTES)
                ? Long.MAX_VALUE
                : orUnlimited(settings.get(Option.MAX_OUTPUT_BYTES));
    }

    /** Notes that a streamed page has sent something, and so is not building values in vain. */
    public void delivered() {
        if (held != null) {
            held.forgetBuilt();
        }
    }

    /** Charges one step: a tag, a turn of a loop, or a call. */
    public void step() {
        if (--fuel < 0 || tick != CoarseClock.now) {
            check();
        }
    }

    /** Charges work whose length a template controls. */
    public void work(long steps) {
        if (steps < fuel) {
            fuel -= (int) Math.max(0, steps);
        } else {
            stepsLeft -= Math.min(steps, Long.MAX_VALUE / 2) - fuel;
            fuel = 0;
            check();
        }
        checkTime();
    }

    /** Ends a render that has used up its time. It is no step, and nearly always just compares two numbers. */
    public void checkTime() {
        if (tick != CoarseClock.now) {
            check();
        }
    }

    /** Charges for a string or array before it is built. */
    public void reserve(long bytes) {
        bytesLeft = bytes < 0 || bytes > bytesLeft ? overdraw(bytes, 0) : bytesLeft - bytes;
        if (timed) {
            checkTime();
        }
    }

    /** Charges for the last bytes of the output, which are about to leave the page as a string. */
    public void reserveCapture(long bytes) {
        bytesLeft = bytes > bytesLeft ? overdraw(bytes, bytes) : bytesLeft - bytes;
        if (timed) {
            checkTime();
        }
    }

    private long overdraw(long bytes, long captured) {
        if (!followsHeap(Option.MAX_MEMORY_BYTES)) {
            throw exceeded(
                    "built more than " + settings.get(Option.MAX_MEMORY_BYTES) + " bytes of strings, arrays and code",
                    Option.MAX_MEMORY_BYTES);
        }
        if (held == null) {
            held = new HeldMemoryLimit(holdings, memoryLimit());
        }
        return held.draw(bytes, bytesLeft, holdings.progress(captured));
    }

    /** Charges a sandboxed render for a template that it runs, as it could have any number of them compiled. */
    public void load(long footprint) {
        if (sandboxed) {
            // Not reserve, which would start the clock before the page does.
            bytesLeft = footprint > bytesLeft ? overdraw(footprint, 0) : bytesLeft - footprint;
        }
    }

    /** Enters an include, a function or a block. */
    public void descend() {
        if (++depth > maxDepth && maxDepth > 0) {
            throw exceeded(
                    "nested includes, functions and blocks more than " + maxDepth + " deep", Option.MAX_CALL_DEPTH);
        }
    }

    public void ascend() {
        depth--;
    }

    private void check() {
        stepsLeft += fuel;
        fuel = 0;
        if (stepsLeft < 0) {
            throw exceeded("took more than " + settings.get(Option.MAX_STEPS) + " steps", Option.MAX_STEPS);
        }
        fuel = (int) Math.min(stepsLeft, STEPS_BETWEEN_CHECKS);
        stepsLeft -= fuel;
        // Until the clock has been read, so that a render which goes on after the failure meets it again at once.
        int seen = CoarseClock.now;
        tick = seen - 1;
        Duration allowed = settings.get(Option.MAX_RENDER_TIME);
        if (!allowed.isZero()) {
            // The clock starts with the first step, so a page is not charged for its compiling or for a cold JVM.
            long now = System.nanoTime();
            started = started == 0 ? now : started;
            if ((now - started) / 1_000_000 >= allowed.toMillis()) {
                throw exceeded("took more than " + allowed.toMillis() + " ms", Option.MAX_RENDER_TIME);
            }
            CoarseClock.wind();
        }
        tick = seen;
    }

    public static SmartyException exceeded(String what, Option<?> limit) {
        return new SmartyException("the render " + what + " (option " + limit.name() + ")");
    }
}
