package io.github.smarty4j.internal.runtime.output;

import io.github.smarty4j.internal.text.Bytes;
import org.jspecify.annotations.Nullable;

/** A plugin's text on its way to the page. It prints the same bytes as the joined pieces would. */
public final class PrintedText extends TextSink {
    private static final int REPLACEMENT_BYTES = 3;

    private final Output out;
    private final boolean escape;

    /** Where the last stray byte may lie. */
    private int stray = -1;

    /** The first half of a pair of surrogates that ended a piece, and the size of the page just after it. */
    private char high;

    private int afterHigh = -1;

    PrintedText(Output out, boolean escape) {
        this.out = out;
        this.escape = escape;
    }

    @Override
    public Output page() {
        return out;
    }

    @Override
    public boolean escapes() {
        return escape;
    }

    @Override
    public TextSink append(String text, int from, int to) {
        if (from < to
                && (Character.isSurrogate(text.charAt(from))
                        || Character.isSurrogate(text.charAt(to - 1))
                        || !Transcoder.write(out, text, from, to, escape))) {
            for (int i = from; i < to; i++) {
                append(text.charAt(i));
            }
        }
        return this;
    }

    @Override
    public TextSink append(char c) {
        long bytes = c < 0x80 && !escape ? 1L << 56 | c : Encoder.escaped(c);
        if (bytes == 0) {
            surrogate(c);
        } else {
            out.size = Encoder.put(out.room(Encoder.OVERRUN), out.size, bytes);
        }
        return this;
    }

    private void surrogate(char c) {
        int point = c;
        if (Character.isLowSurrogate(c) && afterHigh == out.size) {
            point = Character.toCodePoint(high, c);
            out.size -= REPLACEMENT_BYTES;
        } else if (Bytes.isRaw(c)) {
            stray = out.size;
        }
        out.size = Encoder.put(out.room(Encoder.OVERRUN), out.size, Encoder.surrogate(point));
        high = c;
        afterHigh = Character.isHighSurrogate(c) ? out.size : -1;
    }

    @Override
    public TextSink append(long number) {
        out.number(number);
        return this;
    }

    /**
     * Ends the text that began at a mark. Stray bytes of several pieces may have formed a character; if any are left,
     * escaping gives nothing, as in PHP.
     *
     * @param returned what a built-in returned in place of writing, or null
     */
    public static void end(@Nullable Object returned, TextSink sink, int mark) {
        PrintedText text = (PrintedText) sink;
        text.afterHigh = -1;
        if (returned != null && text.escape) {
            text.out.html(returned);
        } else if (returned != null) {
            text.out.raw(returned);
        } else if (text.stray >= mark) {
            text.dropInvalid(mark);
        }
    }

    private void dropInvalid(int mark) {
        stray = -1;
        if (escape && Bytes.hasRaw(Bytes.decode(out.bytes, mark, out.size))) {
            out.dropInvalid(mark);
        }
    }
}
