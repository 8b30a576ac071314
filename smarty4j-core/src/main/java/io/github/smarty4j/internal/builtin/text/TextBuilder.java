package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;

/** A string builder that charges the render's budget before it grows. */
final class TextBuilder {
    private static final int STEP = 64;
    private static final int LONGEST = Integer.MAX_VALUE / 2 - STEP;

    /** The JDK appends a part of a string char by char, and a whole one in bulk. */
    private static final int BULK = 12;

    private final Context context;
    private final StringBuilder text;
    private long reserved;

    TextBuilder(Context context, long expectedLength) {
        this.context = context;
        charge(expectedLength, expectedLength);
        text = new StringBuilder((int) expectedLength);
    }

    TextBuilder append(char c) {
        makeRoom(1);
        text.append(c);
        return this;
    }

    TextBuilder append(String more) {
        makeRoom(more.length());
        text.append(more);
        return this;
    }

    TextBuilder append(String more, int from, int to) {
        makeRoom(to - from);
        if (to - from < BULK) {
            text.append(more, from, to);
        } else {
            text.append(more.substring(from, to));
        }
        return this;
    }

    TextBuilder appendCodePoint(int codePoint) {
        makeRoom(2);
        text.appendCodePoint(codePoint);
        return this;
    }

    /** Appends nothing if {@code times} is not positive. */
    TextBuilder repeat(String unit, long times) {
        if (times > 0 && !unit.isEmpty()) {
            makeRoom(Math.min(times, Integer.MAX_VALUE) * unit.length());
            text.append(unit.repeat((int) times));
        }
        return this;
    }

    /** The same as a string of its own, which takes one copy and not three. */
    static String repeated(Context context, String unit, long times) {
        int count = (int) Math.min(times, Integer.MAX_VALUE);
        new TextBuilder(context, 0).makeRoom((long) count * unit.length());
        return unit.repeat(count);
    }

    int length() {
        return text.length();
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private void makeRoom(long more) {
        long missing = text.length() + more - reserved;
        if (missing > 0) {
            long length = Math.max(missing, STEP);
            charge(length, Bytes.growth(text.length(), length));
        }
    }

    private void charge(long length, long price) {
        context.reserve(price);
        if (length > LONGEST - reserved) {
            throw new SmartyException("the result is longer than a string can be");
        }
        reserved += length;
    }
}
