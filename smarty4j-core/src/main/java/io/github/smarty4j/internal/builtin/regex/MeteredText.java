package io.github.smarty4j.internal.builtin.regex;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Context;

/** A subject that charges the render for each time the matcher looks at it, and so can stop a runaway match. */
final class MeteredText implements CharSequence {
    static final int READS_PER_STEP = 32;
    private static final int BATCH = 4096;

    /** A long pattern can do more between two reads, as when it tests a large class. */
    private static final int PATTERN_LENGTH_PER_READ = 128;

    /** Like PHP's backtracking limit, this holds even where the render has no limit on time. */
    private static final long MOST_READS = 200_000_000;

    private static final long MOST_READS_PER_CHARACTER = 200;

    private final Context context;
    private final String text;
    private final int weight;
    private long allowance;
    private int unpaid;

    MeteredText(Context context, String text, int patternLength) {
        this.context = context;
        this.text = text;
        weight = 1 + patternLength / PATTERN_LENGTH_PER_READ;
        allowance = MOST_READS + MOST_READS_PER_CHARACTER * weight * text.length();
        context.work(1 + text.length() / READS_PER_STEP);
    }

    @Override
    public char charAt(int index) {
        count();
        return text.charAt(index);
    }

    @Override
    public int length() {
        count();
        return text.length();
    }

    private void count() {
        unpaid += weight;
        if (unpaid >= BATCH) {
            settle();
        }
    }

    /** Charges for the reads so far. */
    void settle() {
        int steps = unpaid / READS_PER_STEP;
        if (steps == 0) {
            return;
        }
        unpaid %= READS_PER_STEP;
        context.work(steps);
        allowance -= (long) steps * READS_PER_STEP;
        if (allowance < 0) {
            throw new SmartyException("the regular expression backtracks too much on this text");
        }
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
