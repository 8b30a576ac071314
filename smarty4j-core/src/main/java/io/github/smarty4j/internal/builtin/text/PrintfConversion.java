package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.runtime.output.FixedPoint;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** One conversion of a {@code sprintf} format, such as {@code %05.2f}. Widths and precisions of text are in bytes. */
record PrintfConversion(char type, char padding, boolean leftAligned, boolean plusSign, int width, int precision) {
    static final int UNSET = Integer.MIN_VALUE;

    PrintfConversion {
        if (precision == -1 && "gGhH".indexOf(type) < 0) {
            throw new SmartyException("a precision of -1 is only for the conversion g in a format");
        }
        if ("sdufFeEgGhHxXobc%".indexOf(type) < 0) {
            throw new SmartyException(
                    "unknown conversion '" + (type < 0x80 ? type : '?') + "' in a format; write %% for a percent sign");
        }
        // Zeros after an integer would change it.
        padding = leftAligned && padding == '0' && (type == 'd' || type == 'u') ? ' ' : padding;
    }

    PrintfConversion with(int newWidth, int newPrecision) {
        return new PrintfConversion(type, padding, leftAligned, plusSign, newWidth, newPrecision);
    }

    void write(Context context, TextSink out, @Nullable Object value) {
        if (value instanceof String text) {
            Cost.read(context, text);
        } else if (!(value instanceof Number) && value instanceof CharSequence text) {
            context.work(text.length() / Cost.CHARACTERS_PER_STEP);
        }
        switch (type) {
            case 's' -> text(context, out, Values.string(value));
            case 'd' -> integer(context, out, value);
            case 'f', 'F', 'e', 'E', 'g', 'G', 'h', 'H' -> decimal(context, out, value);
            case '%' -> out.append('%');
            default -> unsigned(context, out, Values.integer(value));
        }
    }

    private void text(Context context, TextSink out, String text) {
        if (precision == UNSET) {
            pad(context, out, text, false);
        } else {
            String bytes = ByteText.of(text);
            pad(context, out, ByteText.toText(bytes.substring(0, Math.min(precision, bytes.length()))), false);
        }
    }

    private void integer(Context context, TextSink out, @Nullable Object value) {
        long number = Values.integer(value);
        if (value instanceof BigInteger exact) {
            pad(context, out, withSign(exact.toString()), true);
        } else if (width == 0 && !plusSign) {
            out.append(number);
        } else if (padding == '0' && width <= FixedPoint.MOST_PLACES && number >= 0 && !plusSign) {
            FixedPoint.padded(out, number, width);
        } else {
            pad(context, out, withSign(Long.toString(number)), true);
        }
    }

    private void unsigned(Context context, TextSink out, long number) {
        if (type == 'c') {
            out.append(ByteText.toText(String.valueOf((char) (number & 0xFF))));
            return;
        }
        String digits = Long.toUnsignedString(number, type == 'u' ? 10 : type == 'o' ? 8 : type == 'b' ? 2 : 16);
        // PHP prints no digits at all when a conversion to another base has a precision.
        pad(context, out, type != 'u' && precision != UNSET ? "" : type == 'X' ? Ascii.upper(digits) : digits, false);
    }

    private void decimal(Context context, TextSink out, @Nullable Object value) {
        double number = Values.decimal(value);
        int places = precision == UNSET ? 6 : precision;
        long scaled = type == 'f' || type == 'F' ? FloatNotation.scaled(value, number, places) : -1;
        if (scaled >= 0) {
            boolean signed = number < 0 || plusSign;
            long missing = width == 0 ? 0 : width - (signed ? 1 : 0) - length(scaled, places);
            fill(context, out, leftAligned || padding == '0' ? 0 : missing);
            if (signed) {
                out.append(number < 0 ? '-' : '+');
            }
            fill(context, out, !leftAligned && padding == '0' ? missing : 0);
            FixedPoint.write(out, scaled, places, ".", "");
            fill(context, out, leftAligned ? missing : 0);
        } else if (Double.isFinite(number)) {
            pad(context, out, withSign(FloatNotation.print(value, number, type, places)), true);
        } else {
            out.append(Double.isNaN(number) ? "NaN" : number > 0 ? "INF" : "-INF");
        }
    }

    private static int length(long scaled, int places) {
        int digits = 1;
        for (long rest = scaled / 10; rest > 0; rest /= 10) {
            digits++;
        }
        return places == 0 ? digits : Math.max(digits, places + 1) + 1;
    }

    private String withSign(String number) {
        return plusSign && number.charAt(0) != '-' ? "+".concat(number) : number;
    }

    private void pad(Context context, TextSink out, String body, boolean signed) {
        int missing = width == 0 ? 0 : width - Bytes.length(body);
        int before = missing <= 0 || leftAligned
                ? body.length()
                : signed && padding == '0' && !Ascii.isDigit(body.charAt(0)) ? 1 : 0;
        out.append(body, 0, before);
        if (missing > 0) {
            fill(context, out, missing);
            out.append(body, before, body.length());
        }
    }

    private void fill(Context context, TextSink out, long count) {
        if (count > 0) {
            context.work(count / Cost.CHARACTERS_PER_STEP);
            for (long i = 0; i < count; i++) {
                out.append(padding);
            }
        }
    }
}
