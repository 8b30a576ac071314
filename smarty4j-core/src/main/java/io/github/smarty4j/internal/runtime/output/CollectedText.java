package io.github.smarty4j.internal.runtime.output;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Text that is becoming a string, charged to the budget as it grows. A render uses the same few again and again. */
public final class CollectedText extends TextSink {
    /** What a built-in returns when its result is null, since null itself says that it has written its result. */
    public static final Object NULL = Optional.empty();

    /** A larger buffer is dropped, as nothing would charge for it. */
    private static final int LARGEST_KEPT = 4096;

    private static final int FIRST_CAPACITY = 128;
    private static final int LONGEST = Integer.MAX_VALUE / 2 - FIRST_CAPACITY;

    private final Output owner;
    private final Context context;
    private char[] chars = new char[FIRST_CAPACITY];
    private int length;

    /** The text may get this long before the budget is asked. Short text is charged when it is finished. */
    private int allowed = FIRST_CAPACITY;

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
        if (length == 0 && sole == null && to - from == more.length()) {
            sole = more;
            return this;
        }
        mayRejoin |= Character.isLowSurrogate(more.charAt(from));
        more.getChars(from, to, room(to - from), length);
        length += to - from;
        return this;
    }

    @Override
    public TextSink append(char c) {
        mayRejoin |= Character.isLowSurrogate(c);
        char[] buffer = room(1);
        buffer[length++] = c;
        return this;
    }

    @Override
    public TextSink append(long number) {
        if (number < 0 || number > Integer.MAX_VALUE) {
            return append(Long.toString(number));
        }
        int digits = 1;
        for (long bound = 10; number >= bound; bound *= 10) {
            digits++;
        }
        char[] buffer = room(digits);
        int rest = (int) number;
        for (int i = length + digits - 1; i >= length; i--, rest /= 10) {
            buffer[i] = (char) ('0' + rest % 10);
        }
        length += digits;
        return this;
    }

    private char[] room(int more) {
        String first = sole;
        if (first != null) {
            sole = null;
            if ((long) first.length() + more > allowed) {
                grow((long) first.length() + more);
            }
            first.getChars(0, first.length(), chars, 0);
            length = first.length();
        } else if (more > allowed - length) {
            grow((long) length + more);
        }
        return chars;
    }

    private void grow(long needed) {
        long wanted = Math.max(needed, allowed + (long) FIRST_CAPACITY);
        context.reserve(Bytes.growth(allowed, wanted - allowed));
        if (wanted > LONGEST) {
            throw new SmartyException("the result is longer than a string can be");
        }
        allowed = (int) wanted;
        if (allowed > chars.length) {
            chars = Arrays.copyOf(chars, (int) Math.min(LONGEST, Math.max(wanted, chars.length * 3L / 2)));
        }
    }

    /** Returns the text, after which the sink must not be used. */
    public static String text(TextSink sink) {
        CollectedText collected = (CollectedText) sink;
        String result = collected.sole;
        if (result == null) {
            collected.context.reserve(Math.min(collected.length, FIRST_CAPACITY));
            result = new String(collected.chars, 0, collected.length);
            result = collected.mayRejoin ? Bytes.normalize(result) : result;
        }
        collected.release();
        return result;
    }

    /** As {@link #end}, for a built-in whose result is always text. */
    public static String string(@Nullable String returned, TextSink sink) {
        if (returned == null) {
            return text(sink);
        }
        ((CollectedText) sink).release();
        return returned;
    }

    /** Returns what a built-in returned in place of writing, or else the text. */
    @SuppressWarnings("ReferenceEquality") // It is a token.
    public static @Nullable Object end(@Nullable Object returned, TextSink sink) {
        if (returned == null) {
            return text(sink);
        }
        ((CollectedText) sink).release();
        return returned == NULL ? null : returned;
    }

    private void release() {
        if (chars.length > LARGEST_KEPT) {
            chars = new char[FIRST_CAPACITY];
        }
        length = 0;
        allowed = FIRST_CAPACITY;
        sole = null;
        mayRejoin = false;
        nextSpare = owner.spareText;
        owner.spareText = this;
    }
}
