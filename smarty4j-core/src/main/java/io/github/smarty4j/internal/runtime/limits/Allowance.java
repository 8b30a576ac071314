package io.github.smarty4j.internal.runtime.limits;

import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.scope.Variable;

/**
 * The default limit on memory without a policy. It is small enough for the heap, and yet generous, because what a
 * render has built and dropped is given back. The budget draws on it in portions, so most renders never make one.
 */
final class Allowance {
    /** Ends a loop that builds and drops values for ever. */
    private static final long MOST_BUILT = 4L << 30;

    private static final int PORTIONS = 8;

    private final Render render;
    private final long limit;
    private long built;
    private long charged;

    /** What had been charged when the last portion was drawn, and a hash of the variables and the output's length. */
    private long chargedBefore;

    private int valuesBefore;

    /**
     * The part of the charge that a census can check. A census does not see a value that is still being built, but
     * once a variable or the output has changed, whatever was being built before is either stored or dropped.
     */
    private long settled;

    /** Starts once the first portion is used up. */
    Allowance(Render render, long limit) {
        this.render = render;
        this.limit = limit;
        this.built = portion(limit);
        this.charged = built;
    }

    static long portion(long limit) {
        return limit / PORTIONS;
    }

    /**
     * Charges for more than the last portion has left, and returns the next portion.
     *
     * @param unseen the bytes that are kept where a census does not look
     */
    long draw(long bytes, long left, long unseen) {
        charged -= left;
        built -= left;
        int values = render.out.mark();
        for (Variable variable : render.variables.all()) {
            values = 31 * values + System.identityHashCode(variable.value);
        }
        if (values != valuesBefore) {
            settled = chargedBefore;
        }
        if (bytes > limit - charged) {
            long dropped = Math.max(0, settled - Census.of(render, settled) - unseen);
            settled -= dropped;
            charged -= dropped;
        }
        if (bytes < 0 || bytes > limit - charged) {
            throw Budget.exceeded(
                    "needed more than " + limit + " bytes of strings and arrays", Option.MAX_MEMORY_BYTES);
        }
        if (charged - settled > limit / 2) {
            // A value that is built in pieces lies in a buffer that doubles.
            throw Budget.exceeded("built a value of more than " + limit / 2 + " bytes", Option.MAX_MEMORY_BYTES);
        }
        if (bytes > MOST_BUILT - built) {
            throw Budget.exceeded(
                    "built more than " + MOST_BUILT + " bytes of strings and arrays", Option.MAX_MEMORY_BYTES);
        }
        valuesBefore = values;
        chargedBefore = charged + bytes;
        long next = Math.min(portion(limit), limit - chargedBefore);
        charged = chargedBefore + next;
        built += bytes + next;
        return next;
    }
}
