package io.github.smarty4j.internal.runtime.limits;

import io.github.smarty4j.internal.options.Option;

/**
 * The default limit on memory without a policy, which counts only what a render still holds. The JVM cannot tell that
 * for one thread, so it is found as a tracing collector would: all that is built is charged, and when the charge reaches
 * the limit, the reachable values are weighed and the rest is given back.
 *
 * <p>A value that a built-in is still building is reachable from no variable, and must not be given back. So a charge
 * counts as <em>finished</em>, and can be refunded, only once the render has since assigned or printed something.
 *
 * <p>The budget draws an eighth of the limit at a time, and the first without asking, so most renders never get here.
 */
final class HeldMemoryLimit {
    /** Ends a loop that builds and drops values for ever. */
    private static final long MOST_BUILT = 4L << 30;

    private static final int PORTIONS = 8;

    private final Holdings holdings;
    private final long limit;

    /** All that has been charged, refunded or not, since the page last sent anything. */
    private long built;

    /** The charges that stand, for values that are known to be finished, and for those that may not be. */
    private long finished;

    private long unfinished;

    /** The size of the portion that the budget is spending, and the render's progress when it was drawn. */
    private long portion;

    private int progress;

    HeldMemoryLimit(Holdings holdings, long limit) {
        this.holdings = holdings;
        this.limit = limit;
        this.portion = firstPortion(limit);
    }

    static long firstPortion(long limit) {
        return limit / PORTIONS;
    }

    /** Charges for more bytes than are left of the portion, and returns the next portion. */
    long draw(long bytes, long left, int progressNow) {
        if (progressNow != progress) {
            progress = progressNow;
            finished += unfinished;
            unfinished = 0;
        }
        built += portion - left;
        unfinished += portion - left;
        // A plugin may catch the failures below, and the budget then goes on with what was left.
        portion = left;
        if (bytes > free()) {
            finished = Math.min(finished, holdings.weigh(finished));
        }
        require(bytes >= 0 && bytes <= free(), "needed more than ", limit, " bytes of strings and arrays");
        // A value that is built in pieces lies in a buffer that doubles.
        require(unfinished <= limit / 2, "built a value of more than ", limit / 2, " bytes");
        require(bytes <= MOST_BUILT - built, "built more than ", MOST_BUILT, " bytes of strings and arrays");
        built += bytes;
        unfinished += bytes;
        portion = Math.min(firstPortion(limit), free());
        return portion;
    }

    void forgetBuilt() {
        built = 0;
    }

    private long free() {
        return limit - finished - unfinished;
    }

    private static void require(boolean holds, String verb, long amount, String unit) {
        if (!holds) {
            throw Budget.exceeded(verb + amount + unit, Option.MAX_MEMORY_BYTES);
        }
    }
}
