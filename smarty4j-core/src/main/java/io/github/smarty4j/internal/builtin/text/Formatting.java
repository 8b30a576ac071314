package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** PHP's {@code sprintf} formats. Widths and precisions of text are in bytes. */
public final class Formatting {
    private static final int UNSET = Integer.MIN_VALUE;

    private final Context context;
    private final String format;
    private final @Nullable Object[] values;
    private final TextBuilder out;
    private int at;
    private int nextValue;

    // The conversion being read.
    private char padding;
    private boolean leftAligned;
    private boolean plusSign;
    private int width;
    private int precision;

    private Formatting(Context context, String format, @Nullable Object[] values) {
        this.context = context;
        this.format = ByteText.of(format);
        this.values = values;
        this.out = new TextBuilder(context, format.length() + 16L);
    }

    @SmartyModifier
    public static String sprintf(Context context, String format, @Nullable Object... values) {
        return new Formatting(context, format, values).run();
    }

    @SmartyModifier("string_format")
    public static String stringFormat(Context context, @Nullable Object string, String format) {
        return new Formatting(context, format, new @Nullable Object[] {string}).run();
    }

    private String run() {
        for (int percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', at)) {
            context.work(1);
            out.append(format, at, percent);
            at = percent + 1;
            if (accept('%')) {
                out.append('%');
            } else {
                convert();
            }
        }
        return ByteText.toText(out.append(format, at, format.length()).toString());
    }

    private void convert() {
        int position = readPosition();
        readFlags();
        width = accept('*') ? starred("width", 0) : Math.max(0, readNumber());
        precision = !accept('.') ? UNSET : accept('*') ? starred("precision", -1) : readNumber();
        accept('l');
        Object value = value(position);
        char type = next();
        if (precision == -1 && "gGhH".indexOf(type) < 0) {
            throw new SmartyException("a precision of -1 is only for the conversion g in a format");
        }
        switch (type) {
            case 's' -> text(ByteText.of(Values.string(value)));
            case 'd' -> integer(signed(value));
            case 'u' -> integer(Long.toUnsignedString(Values.integer(value)));
            case 'f', 'F', 'e', 'E', 'g', 'G', 'h', 'H' -> decimal(value, type);
            case 'x' -> bits(Long.toHexString(Values.integer(value)));
            case 'X' -> bits(Ascii.upper(Long.toHexString(Values.integer(value))));
            case 'o' -> bits(Long.toOctalString(Values.integer(value)));
            case 'b' -> bits(Long.toBinaryString(Values.integer(value)));
            case 'c' -> out.append((char) (Values.integer(value) & 0xFF));
            case '%' -> out.append('%');
            default ->
                throw new SmartyException("unknown conversion '" + (type < 0x80 ? type : '?')
                        + "' in a format; write %% for a percent sign");
        }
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

    private void readFlags() {
        padding = ' ';
        leftAligned = false;
        plusSign = false;
        while (at < format.length() && " 0-+'".indexOf(format.charAt(at)) >= 0) {
            char flag = next();
            switch (flag) {
                case '-' -> leftAligned = true;
                case '+' -> plusSign = true;
                case '\'' -> padding = next();
                default -> padding = flag;
            }
        }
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

    private int starred(String what, int least) {
        Object value = value(readPosition());
        if (!Values.identical(value, Values.integer(value))
                || Values.integer(value) < least
                || Values.integer(value) > Integer.MAX_VALUE) {
            throw new SmartyException("the " + what + " that * takes in a format must be an integer from " + least
                    + " to " + Integer.MAX_VALUE);
        }
        return (int) Values.integer(value);
    }

    private @Nullable Object value(int position) {
        int index = position == UNSET ? nextValue++ : position;
        if (index >= values.length) {
            throw new SmartyException("the format needs at least " + (index + 1) + " values, but has " + values.length);
        }
        if (values[index] instanceof CharSequence text) {
            context.work(text.length() / Cost.CHARACTERS_PER_STEP);
        }
        return values[index];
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

    private String signed(@Nullable Object value) {
        String digits = value instanceof BigInteger exact ? exact.toString() : Long.toString(Values.integer(value));
        return withSign(digits);
    }

    private String withSign(String number) {
        return plusSign && number.charAt(0) != '-' ? "+".concat(number) : number;
    }

    private void text(String bytes) {
        pad(precision == UNSET || precision >= bytes.length() ? bytes : bytes.substring(0, precision), false);
    }

    private void integer(String digits) {
        // Zeros after an integer would change it.
        padding = leftAligned && padding == '0' ? ' ' : padding;
        pad(digits, true);
    }

    /** PHP prints no digits at all when one of these conversions has a precision. */
    private void bits(String digits) {
        pad(precision == UNSET ? digits : "", false);
    }

    private void decimal(@Nullable Object value, char type) {
        double number = Values.decimal(value);
        if (Double.isFinite(number)) {
            pad(withSign(FloatNotation.print(value, number, type, precision == UNSET ? 6 : precision)), true);
        } else {
            out.append(Double.isNaN(number) ? "NaN" : number > 0 ? "INF" : "-INF");
        }
    }

    private void pad(String body, boolean signed) {
        int missing = width - body.length();
        if (missing <= 0) {
            out.append(body);
        } else if (leftAligned) {
            out.append(body).repeat(String.valueOf(padding), missing);
        } else {
            int sign = signed && padding == '0' && !Ascii.isDigit(body.charAt(0)) ? 1 : 0;
            out.append(body, 0, sign).repeat(String.valueOf(padding), missing).append(body, sign, body.length());
        }
    }
}
