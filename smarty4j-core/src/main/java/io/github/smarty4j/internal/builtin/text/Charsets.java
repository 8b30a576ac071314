package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Conversion between character sets. Text in another set is held as its bytes, as in PHP. */
public final class Charsets {
    private Charsets() {}

    @SmartyModifier("to_charset")
    public static Object toCharset(Context context, @Nullable Object string, @Default("ISO-8859-1") String charset) {
        Charset target = named(charset);
        return Subjects.mapText(
                context, string, text -> encode(context, Unicode.scrub(Cost.read(context, text), "?"), target));
    }

    @SmartyModifier("from_charset")
    public static Object fromCharset(Context context, @Nullable Object string, @Default("ISO-8859-1") String charset) {
        Charset source = named(charset);
        return Subjects.mapText(
                context, string, text -> Unicode.scrub(decode(context, Cost.read(context, text), source), "?"));
    }

    /** The character set of this name; UTF-8 for null. */
    static Charset named(@Nullable String name) {
        Charset charset = name == null ? StandardCharsets.UTF_8 : find(name);
        if (charset == null) {
            throw new SmartyException("unknown character set '" + name + "'");
        }
        return charset;
    }

    /** For PHP's HTML functions, which take UTF-8 when they do not know a name. */
    static Charset namedOrUtf8(@Nullable String name) {
        Charset charset = name == null || name.isEmpty() ? null : find(name);
        return charset == null ? StandardCharsets.UTF_8 : charset;
    }

    private static @Nullable Charset find(String name) {
        if (name.equalsIgnoreCase("UTF-8")) {
            return StandardCharsets.UTF_8;
        }
        // PHP's wide encodings are big-endian with no byte-order mark.
        String javaName = switch (Ascii.upper(name)) {
            case "UTF-16", "UCS-2", "UCS-2BE" -> "UTF-16BE";
            case "UCS-2LE" -> "UTF-16LE";
            case "UTF-32", "UCS-4", "UCS-4BE" -> "UTF-32BE";
            case "UCS-4LE" -> "UTF-32LE";
            case "8BIT", "BINARY" -> "ISO-8859-1";
            case "SJIS-WIN", "CP932" -> "windows-31j";
            case "BIG-5" -> "Big5";
            case "UHC" -> "x-windows-949";
            default -> name;
        };
        try {
            Charset charset = Charset.forName(javaName);
            return charset.canEncode() ? charset : null;
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    static boolean isUtf8(Charset charset) {
        return charset.equals(StandardCharsets.UTF_8);
    }

    /** Reads the bytes of {@code string} in the given set. */
    static String decode(Context context, String string, Charset charset) {
        if (isUtf8(charset)) {
            return string;
        }
        context.reserve(Bytes.length(string));
        return new String(Bytes.encode(string), charset).replace('\uFFFD', '?');
    }

    /** Returns the bytes of {@code text} in the given set, with {@code ?} for what it lacks. */
    static String encode(Context context, String text, Charset charset) {
        if (isUtf8(charset)) {
            return text;
        }
        context.reserve(text.length() * (long) charset.newEncoder().maxBytesPerChar());
        byte[] bytes = text.getBytes(charset);
        return Bytes.decode(bytes, 0, bytes.length);
    }
}
