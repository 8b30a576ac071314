package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.Mapper;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyModifier;
import org.jspecify.annotations.Nullable;

/** Percent-encoding, as in RFC 3986 and in HTML forms. */
public final class PercentEncoding {
    private PercentEncoding() {}

    @SmartyModifier("rawurlencode")
    public static @Nullable String writeRaw(Context context, TextSink out, String string) {
        Output page = out.page();
        return page != null && Mapper.url(page, string, false) ? null : write(context, out, string, "-_.~", false);
    }

    @SmartyModifier("urlencode")
    public static @Nullable String writeForForm(Context context, TextSink out, String string) {
        Output page = out.page();
        return page != null && Mapper.url(page, string, true) ? null : write(context, out, string, "-_.", true);
    }

    public static String rawurlencode(Context context, String string) {
        return encode(context, string, "-_.~", false);
    }

    public static String urlencode(Context context, String string) {
        return encode(context, string, "-_.", true);
    }

    @SmartyModifier
    public static String urldecode(Context context, String string) {
        return decode(context, string.replace('+', ' '));
    }

    /** Encodes every byte but ASCII letters, digits and those in {@code safe}. */
    static String encode(Context context, String text, String safe, boolean plusForSpace) {
        TextSink out = BuiltInContext.of(context).collectedText();
        return CollectedText.string(write(context, out, text, safe, plusForSpace), out);
    }

    private static @Nullable String write(
            Context context, TextSink out, String text, String safe, boolean plusForSpace) {
        Cost.read(context, text);
        int plain = 0;
        while (plain < text.length() && isSafe(text.charAt(plain), safe)) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        String bytes = ByteText.of(text);
        out.append(bytes, 0, plain);
        for (int i = plain; i < bytes.length(); i++) {
            char b = bytes.charAt(i);
            if (isSafe(b, safe)) {
                out.append(b);
            } else if (b == ' ' && plusForSpace) {
                out.append('+');
            } else {
                appendByte(out, b, Ascii.UPPER_HEX);
            }
        }
        return null;
    }

    private static boolean isSafe(char c, String safe) {
        return Ascii.isLetterOrDigit(c) || safe.indexOf(c) >= 0;
    }

    static String encodeEveryByte(Context context, String text) {
        String bytes = ByteText.of(text);
        TextSink out = BuiltInContext.of(context).collectedText();
        for (int i = 0; i < bytes.length(); i++) {
            appendByte(out, bytes.charAt(i), Ascii.LOWER_HEX);
        }
        return CollectedText.text(out);
    }

    private static void appendByte(TextSink out, char b, String digits) {
        out.append('%').append(digits.charAt(b >> 4)).append(digits.charAt(b & 0xF));
    }

    /** A percent sign that two hexadecimal digits do not follow stays as it is. */
    static String decode(Context context, String text) {
        byte[] bytes = Bytes.encode(Cost.made(context, text));
        int length = 0;
        int i = 0;
        while (i < bytes.length) {
            int high = bytes[i] == '%' && i + 2 < bytes.length ? Ascii.digit(bytes[i + 1] & 0xFF, 16) : -1;
            int low = high < 0 ? -1 : Ascii.digit(bytes[i + 2] & 0xFF, 16);
            bytes[length++] = low < 0 ? bytes[i] : (byte) (high << 4 | low);
            i += low < 0 ? 1 : 3;
        }
        return Bytes.decode(bytes, 0, length);
    }
}
