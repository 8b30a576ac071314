package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed {@code sprintf} format. A very long one is parsed a part at a time, so that it takes little memory. */
public final class PrintfFormat {
    private static final int MOST_PIECES = 32;
    private static final int UNSET = PrintfConversion.UNSET;

    /**
     * A conversion, or {@code %%} if that is null, with the text before it.
     *
     * @param value the index of its value; {@code width} and {@code precision} likewise, or -1 where there is no {@code *}
     */
    private record Piece(
            int from, int to, @Nullable PrintfConversion conversion, int value, int width, int precision) {}

    private final String format;
    private final Piece[] pieces;

    /** Whether the pieces end before the last conversion. */
    private final boolean partial;

    // Only the constructor changes these.
    private int at;
    private int nextValue;

    /** Where the pieces end, and how many values they take in turn. */
    private final int end;

    private final int taken;

    private PrintfFormat(String format, int from, int firstValue) {
        this.format = format;
        at = from;
        nextValue = firstValue;
        List<Piece> parsed = new ArrayList<>();
        int percent = format.indexOf('%', at);
        for (; percent >= 0 && parsed.size() < MOST_PIECES; percent = format.indexOf('%', at)) {
            int start = at;
            at = percent + 1;
            parsed.add(accept('%') ? new Piece(start, percent + 1, null, -1, -1, -1) : piece(start, percent));
        }
        pieces = parsed.toArray(new Piece[0]);
        partial = percent >= 0;
        end = at;
        taken = nextValue;
    }

    public static PrintfFormat of(String format) {
        return new PrintfFormat(format, 0, 0);
    }

    /** As {@link #write} with one value, for which the usual format needs no array. */
    public void writeOne(Context context, TextSink out, @Nullable Object value) {
        Piece piece = pieces.length == 1 ? pieces[0] : null;
        if (piece == null || piece.conversion == null || piece.value != 0 || piece.width >= 0 || piece.precision >= 0) {
            write(context, out, new @Nullable Object[] {value});
            return;
        }
        literal(out, piece.from, piece.to);
        piece.conversion.write(context, out, value);
        literal(out, end, format.length());
    }

    void write(Context context, TextSink out, @Nullable Object[] values) {
        PrintfFormat part = this;
        while (true) {
            context.work(part.pieces.length);
            for (Piece piece : part.pieces) {
                literal(out, piece.from, piece.to);
                if (piece.conversion != null) {
                    sized(piece, piece.conversion, values).write(context, out, value(values, piece.value));
                }
            }
            if (!part.partial) {
                literal(out, part.end, format.length());
                return;
            }
            part = new PrintfFormat(format, part.end, part.taken);
        }
    }

    private void literal(TextSink out, int from, int to) {
        if (to - from == 1) {
            out.append(format.charAt(from));
        } else if (to > from) {
            out.append(format, from, to);
        }
    }

    private static PrintfConversion sized(Piece piece, PrintfConversion conversion, @Nullable Object[] values) {
        return piece.width < 0 && piece.precision < 0
                ? conversion
                : conversion.with(
                        piece.width < 0 ? conversion.width() : starred(value(values, piece.width), "width", 0),
                        piece.precision < 0
                                ? conversion.precision()
                                : starred(value(values, piece.precision), "precision", -1));
    }

    private static int starred(@Nullable Object value, String what, int least) {
        if (!Values.identical(value, Values.integer(value))
                || Values.integer(value) < least
                || Values.integer(value) > Integer.MAX_VALUE) {
            throw new SmartyException("the " + what + " that * takes in a format must be an integer from " + least
                    + " to " + Integer.MAX_VALUE);
        }
        return (int) Values.integer(value);
    }

    private static @Nullable Object value(@Nullable Object[] values, int index) {
        if (index >= values.length) {
            throw new SmartyException("the format needs at least " + (index + 1) + " values, but has " + values.length);
        }
        return values[index];
    }

    private Piece piece(int from, int to) {
        int position = readPosition();
        char padding = ' ';
        boolean leftAligned = false;
        boolean plusSign = false;
        while (at < format.length() && " 0-+'".indexOf(format.charAt(at)) >= 0) {
            char flag = next();
            switch (flag) {
                case '-' -> leftAligned = true;
                case '+' -> plusSign = true;
                case '\'' -> padding = next();
                default -> padding = flag;
            }
        }
        int widthValue = accept('*') ? index(readPosition()) : -1;
        int width = widthValue < 0 ? Math.max(0, readNumber()) : 0;
        boolean precise = accept('.');
        int precisionValue = precise && accept('*') ? index(readPosition()) : -1;
        int precision = precise && precisionValue < 0 ? readNumber() : UNSET;
        accept('l');
        // The padding is one byte, so the rest of a wider character would be taken for the conversion.
        char type = padding < 0x80 || Bytes.isRaw(padding) ? next() : padding;
        PrintfConversion conversion = new PrintfConversion(type, padding, leftAligned, plusSign, width, precision);
        return new Piece(from, to, conversion, index(position), widthValue, precisionValue);
    }

    private int index(int position) {
        return position == UNSET ? nextValue++ : position;
    }

    /** Reads {@code 2$}, if it is there. */
    private int readPosition() {
        int start = at;
        int position = readNumber();
        if (position == UNSET || !accept('$')) {
            at = start;
            return UNSET;
        }
        if (position == 0) {
            throw new SmartyException("a format's arguments are numbered from 1");
        }
        return position - 1;
    }

    private int readNumber() {
        long number = UNSET;
        while (at < format.length() && Ascii.isDigit(format.charAt(at))) {
            number = Math.max(number, 0) * 10 + (next() - '0');
            if (number >= Integer.MAX_VALUE) {
                throw new SmartyException("a number in a format is too large");
            }
        }
        return (int) number;
    }

    private boolean accept(char c) {
        boolean found = at < format.length() && format.charAt(at) == c;
        at += found ? 1 : 0;
        return found;
    }

    private char next() {
        if (at == format.length()) {
            throw new SmartyException("the format ends inside a conversion; write %% for a percent sign");
        }
        return format.charAt(at++);
    }
}
