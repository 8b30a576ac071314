package io.github.smarty4j.internal.runtime.output;

import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import org.jspecify.annotations.Nullable;

/** Text that is becoming a string, charged to the budget as it grows. A render uses the same few again and again. */
public final class CollectedText extends TextSink {
    /** A larger buffer is dropped, as nothing would charge for it. */
    private static final int LARGEST_KEPT = 4096;

    private final Output owner;
    private final Context context;
    private StringBuilder text = new StringBuilder(64);

    /** The only piece so far, which needs no copy. */
    private @Nullable String sole;

    private boolean mayRejoin;

    @Nullable
    CollectedText nextSpare;

    CollectedText(Output owner, Context context) {
        this.owner = owner;
        this.context = context;
    }

    @Override
    public @Nullable Output page() {
        return null;
    }

    @Override
    public boolean escapes() {
        return false;
    }

    @Override
    public TextSink append(String more, int from, int to) {
        if (from == to) {
            return this;
        }
        boolean whole = to - from == more.length();
        if (whole && sole == null && text.isEmpty()) {
            sole = more;
            return this;
        }
        mayRejoin |= Character.isLowSurrogate(more.charAt(from));
        if (whole) {
            room(more.length()).append(more);
        } else {
            room(to - from).append(more, from, to);
        }
        return this;
    }

    @Override
    public TextSink append(char c) {
        mayRejoin |= Character.isLowSurrogate(c);
        room(1).append(c);
        return this;
    }

    @Override
    public TextSink append(long number) {
        int before = room(0).length();
        context.reserve((long) text.append(number).length() - before);
        return this;
    }

    private StringBuilder room(int more) {
        String first = sole;
        context.reserve(Bytes.growth(text.length(), first == null ? more : (long) more + first.length()));
        if (first != null) {
            sole = null;
            text.append(first);
        }
        return text;
    }

    /** Returns the text, after which the sink must not be used. */
    public static String text(TextSink sink) {
        CollectedText collected = (CollectedText) sink;
        String sole = collected.sole;
        String result = sole != null ? sole : collected.text.toString();
        result = collected.mayRejoin ? Bytes.normalize(result) : result;
        collected.release();
        return result;
    }

    /** Returns what a built-in returned in place of writing, or else the text. */
    public static Object end(@Nullable Object returned, TextSink sink) {
        if (returned == null) {
            return text(sink);
        }
        ((CollectedText) sink).release();
        return returned;
    }

    private void release() {
        if (text.length() > LARGEST_KEPT) {
            text = new StringBuilder(64);
        }
        text.setLength(0);
        sole = null;
        mayRejoin = false;
        nextSpare = owner.spareText;
        owner.spareText = this;
    }
}
