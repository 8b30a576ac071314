package io.github.smarty4j.internal.runtime.output;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.php.Adapters;
import io.github.smarty4j.internal.php.Decimals;
import io.github.smarty4j.internal.runtime.limits.Budget;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Values;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The page being written, as UTF-8. Values are escaped and encoded in one pass, straight into a pooled buffer. A
 * capture is a mark in the same buffer.
 *
 * <p>A streamed page empties the buffer between statements. So a mark that must outlast template code is taken with
 * {@link #hold}.
 */
public final class Output {
    private static final int SLACK = Transcoder.PIECE * Transcoder.WIDEST + 64;
    private static final int LARGEST = Integer.MAX_VALUE - 2 * SLACK;
    private static final byte[] RELEASED = {};

    /** How many marks are held. */
    public int holds;

    /** Where the page goes while it is made, if it is streamed. */
    public @Nullable Outlet outlet;

    long sent;
    byte[] bytes;
    int size;
    private final int limit;
    private @Nullable MarkupWriter markup;
    private @Nullable TextSink htmlText;
    private @Nullable TextSink rawText;

    @Nullable
    CollectedText spareText;

    private @Nullable Budget budget;

    public Output(Budget budget) {
        this(budget.outputLimit());
        this.budget = budget;
    }

    public Output(long limit) {
        this.limit = (int) Math.min(Budget.orUnlimited(limit), LARGEST);
        this.bytes = BufferPool.take();
    }

    /** The number of bytes in the buffer. */
    public int mark() {
        return size;
    }

    /** Returns a mark, and sends nothing until {@link #letGo}. */
    public int hold() {
        holds++;
        return size;
    }

    public void letGo() {
        holds--;
    }

    /** The number of bytes written, whether they have been sent or not. */
    public long position() {
        return sent + size;
    }

    /** Drops what was written since a position. If some of that has been sent, the render can only fail. */
    public void returnTo(long position) {
        if (position < sent && outlet != null) {
            outlet.spoil();
        }
        size = (int) Math.max(0, position - sent);
    }

    /** Sends a streamed page's buffer, if that is worth it. */
    public void drain() {
        if (size >= Outlet.CHUNK) {
            flush();
        }
    }

    /** Sends a streamed page's buffer now. */
    public void flush() {
        if (outlet != null) {
            outlet.send(this);
        }
    }

    /** Drops what was written since a mark. */
    public void rewind(int mark) {
        size = mark;
    }

    /** Drops text that has turned out not to be UTF-8. It counts toward no limit on size, so it meets the clock. */
    void dropInvalid(int mark) {
        size = mark;
        if (budget != null) {
            budget.checkTime();
        }
    }

    /** Fails if the buffer could not take so many more bytes. */
    public void checkRoom(long count) {
        if (size + count > limit) {
            throw tooLarge();
        }
    }

    /** Copies what was written since a mark. */
    public byte[] copy(int mark) {
        return Arrays.copyOfRange(bytes, mark, size);
    }

    /** Removes what was written since a mark, and returns it. */
    public String take(int mark) {
        String text = Bytes.decode(bytes, mark, size);
        size = mark;
        return text;
    }

    public void writeTo(OutputStream stream, int from, int to) throws IOException {
        stream.write(bytes, from, to - from);
    }

    public void release() {
        if (bytes != RELEASED) {
            BufferPool.give(bytes);
            bytes = RELEASED;
            markup = null;
            size = 0;
        }
    }

    /** Returns the buffer, with room for this many more bytes. */
    byte[] room(int count) {
        byte[] buffer = bytes;
        return buffer.length - size >= count ? buffer : grow(count);
    }

    private byte[] grow(int count) {
        long needed = (long) size + count;
        if (size > limit || needed > (long) limit + SLACK) {
            throw tooLarge();
        }
        int most = limit + SLACK;
        bytes = BufferPool.enlarge(bytes, size, (int) Math.min(Math.max(needed, 2L * bytes.length), most), most);
        return bytes;
    }

    /** Writing checks the limit only when the buffer must grow, so a finished page is checked once more. */
    public void checkLimit() {
        if (outlet != null) {
            outlet.check(this);
        }
        if (size > limit) {
            throw tooLarge();
        }
    }

    private SmartyException tooLarge() {
        return Budget.exceeded("printed more than " + limit + " bytes", Option.MAX_OUTPUT_BYTES);
    }

    /** Where a plugin writes text that is printed. It ends with {@link PrintedText#end}. */
    public TextSink printedText(boolean escape) {
        TextSink known = escape ? htmlText : rawText;
        return known != null ? known : firstPrintedText(escape);
    }

    private TextSink firstPrintedText(boolean escape) {
        TextSink made = new PrintedText(this, escape);
        if (escape) {
            htmlText = made;
        } else {
            rawText = made;
        }
        return made;
    }

    /** Where a plugin writes text that is not printed. It ends with {@link CollectedText#end}. */
    public TextSink collectedText(Context context) {
        CollectedText spare = spareText;
        if (spare == null) {
            return new CollectedText(this, context);
        }
        spareText = spare.nextSpare;
        return spare;
    }

    /** Writes fixed text. */
    public void text(byte[] text) {
        System.arraycopy(text, 0, room(text.length), size, text.length);
        size += text.length;
    }

    /** Writes a part of some fixed text. */
    public void text(byte[] text, int from, int length) {
        System.arraycopy(text, from, room(length), size, length);
        size += length;
    }

    /** Writes a part of a template's text: as many bytes as the low half of the range says, from the index in its high half. */
    public void text(byte[] text, long range) {
        // This is too long for the first compiler to inline, which would make a template's machine code far larger.
        int length = (int) range;
        int at = size;
        byte[] buffer = bytes.length - at >= length ? bytes : grow(length);
        System.arraycopy(text, (int) (range >>> Integer.SIZE), buffer, at, length);
        size = at + length;
    }

    /** Writes up to 8 bytes of fixed text, packed with the first in the lowest bits. */
    public void text(long a, int length) {
        int at = size;
        Encoder.store(room(8), at, a);
        size = at + length;
    }

    /** Writes up to 16 bytes of fixed text. */
    public void text(long a, long b, int length) {
        byte[] buffer = room(16);
        int at = size;
        Encoder.store(buffer, at, a);
        Encoder.store(buffer, at + 8, b);
        size = at + length;
    }

    /** Writes up to 24 bytes of fixed text. */
    public void text(long a, long b, long c, int length) {
        byte[] buffer = room(24);
        int at = size;
        Encoder.store(buffer, at, a);
        Encoder.store(buffer, at + 8, b);
        Encoder.store(buffer, at + 16, c);
        size = at + length;
    }

    /** Writes up to 32 bytes of fixed text. */
    public void text(long a, long b, long c, long d, int length) {
        byte[] buffer = room(32);
        int at = size;
        Encoder.store(buffer, at, a);
        Encoder.store(buffer, at + 8, b);
        Encoder.store(buffer, at + 16, c);
        Encoder.store(buffer, at + 24, d);
        size = at + length;
    }

    /** Prints a value with HTML escaping, unless it is markup. */
    public void html(@Nullable Object value) {
        if (value instanceof String text) {
            html(text);
        } else if (value instanceof Integer number) {
            number(number.longValue());
        } else if (value != null) {
            other(value, true);
        }
    }

    /** Prints a value as it is. */
    public void raw(@Nullable Object value) {
        if (value instanceof String text) {
            raw(text);
        } else if (value != null) {
            other(value, false);
        }
    }

    private void other(@Nullable Object value, boolean escape) {
        if (value instanceof Long || value instanceof Integer) {
            number(((Number) value).longValue());
        } else if (value instanceof Double number) {
            number(number.doubleValue());
        } else if (value instanceof Markup trusted) {
            raw(trusted.toString());
        } else if (value instanceof Optional<?> optional) {
            other(optional.orElse(null), escape);
        } else if (Adapters.markup(value) instanceof Markup trusted) {
            raw(trusted.toString());
        } else if (escape) {
            html(Values.string(value));
        } else {
            raw(Values.string(value));
        }
    }

    /** Prints text, escaped or not. As in PHP, escaping text that is not valid UTF-8 gives nothing at all. */
    public void print(@Nullable String text, boolean escape) {
        if (text == null) {
            return;
        }
        if (escape || text.length() < MarkupWriter.SHORTEST) {
            Transcoder.write(this, text, 0, text.length(), escape);
        } else {
            longMarkup(text);
        }
    }

    private void longMarkup(String text) {
        if (Latin1Writer.takes(text)) {
            Latin1Writer.write(this, text, 0, text.length(), false);
            return;
        }
        if (markup == null) {
            markup = new MarkupWriter(this);
        }
        markup.write(text);
    }

    public void html(@Nullable String text) {
        print(text, true);
    }

    public void raw(@Nullable String text) {
        print(text, false);
    }

    /** Prints an integer. */
    public void number(long number) {
        if (number >= 0 && number < Encoder.DIGITS_LIMIT) {
            size = Encoder.digits(room(Encoder.OVERRUN), size, (int) number);
        } else {
            wideNumber(number);
        }
    }

    private void wideNumber(long number) {
        if (number < 0 && number > -Encoder.DIGITS_LIMIT) {
            text('-', 1);
            number(-number);
        } else {
            raw(Long.toString(number));
        }
    }

    /** Prints a float as PHP does. One that is nearest to a number with two decimals needs no rounding. */
    public void number(double number) {
        double magnitude = Math.abs(number);
        int cents = (int) (magnitude * 100 + 0.5);
        if (cents / 100.0 != magnitude || cents == 0) {
            raw(Decimals.print(number));
            return;
        }
        byte[] buffer = room(24);
        int at = size;
        buffer[at] = '-';
        size = Encoder.hundredths(buffer, number < 0 ? at + 1 : at, cents);
    }
}
