package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** Text made by joining, repeating and padding. */
public final class Concatenation {
    private static final int PAD_LEFT = 0;
    private static final int PAD_RIGHT = 1;
    private static final int PAD_BOTH = 2;

    /** The JDK copies more repetitions faster than they are written one by one. */
    private static final int FEW = 16;

    private Concatenation() {}

    @SmartyModifier
    public static String cat(Context context, @Nullable Object string, @Nullable Object... values) {
        String first = Values.string(string);
        if (values.length == 1) {
            String second = Values.string(values[0]);
            context.reserve((long) first.length() + second.length());
            boolean mayRejoin = !second.isEmpty() && Character.isLowSurrogate(second.charAt(0));
            return mayRejoin ? Bytes.normalize(first.concat(second)) : first.concat(second);
        }
        TextBuilder out = new TextBuilder(context, first.length() + 32L).append(first);
        for (Object value : values) {
            out.append(Values.string(value));
        }
        return Bytes.normalize(out.toString());
    }

    /** Smarty casts both arguments, so text that is not a number repeats nothing. */
    @SmartyModifier("str_repeat")
    public static @Nullable String strRepeat(
            Context context, TextSink out, @Nullable Object string, @Nullable Object times) {
        String unit = Values.string(string);
        long count = Values.integer(times);
        if (count < 0 || count > FEW) {
            return repeat(context, unit, count, "str_repeat");
        }
        for (int i = 0; i < count; i++) {
            if (unit.length() == 1) {
                out.append(unit.charAt(0));
            } else {
                out.append(unit);
            }
        }
        return null;
    }

    static String repeat(Context context, String unit, long times, String caller) {
        if (times < 0) {
            throw new SmartyException(caller + " cannot repeat text " + times + " times");
        }
        String text = TextBuilder.repeated(context, unit, times);
        return !text.isEmpty() && Character.isLowSurrogate(text.charAt(0)) ? Bytes.normalize(text) : text;
    }

    /** Pads to a length in bytes. */
    @SmartyModifier("str_pad")
    public static String strPad(
            Context context, String string, long length, @Default(" ") String padString, @Default("1") long padType) {
        int present = Bytes.length(Cost.read(context, string));
        if (length <= present) {
            return string;
        }
        if (padString.isEmpty()) {
            throw new SmartyException("str_pad needs padding that is not empty");
        }
        if (padType != PAD_LEFT && padType != PAD_RIGHT && padType != PAD_BOTH) {
            throw new SmartyException("str_pad takes STR_PAD_LEFT, STR_PAD_RIGHT or STR_PAD_BOTH, not " + padType);
        }
        long missing = length - present;
        long left = padType == PAD_LEFT ? missing : padType == PAD_BOTH ? missing / 2 : 0;
        String padding = ByteText.of(Cost.read(context, padString));
        TextBuilder out = new TextBuilder(context, length);
        pad(out, padding, left);
        out.append(ByteText.of(string));
        pad(out, padding, missing - left);
        return ByteText.toText(out.toString());
    }

    private static void pad(TextBuilder out, String padding, long length) {
        out.repeat(padding, length / padding.length()).append(padding, 0, (int) (length % padding.length()));
    }
}
