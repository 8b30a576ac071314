package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.internal.text.CharsetNames;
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
                context,
                string,
                text -> Unicode.scrub(decode(context, Cost.read(context, text), of(context, text, source)), "?"));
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
        Charset charset = CharsetNames.find(name);
        return charset != null && charset.canEncode() ? charset : null;
    }

    /** The set that a string is really in, when a template says that it is in the named one. */
    static Charset of(Context context, String string, @Nullable String name) {
        return of(context, string, named(name));
    }

    /**
     * Templates saved in another set than UTF-8 name that set, or one like it, for what here is already text. Only a
     * string with bytes that are no UTF-8, such as {@code to_charset} makes, is then still in the claimed set.
     */
    static Charset of(Context context, String string, Charset claimed) {
        if (isUtf8(claimed)) {
            return claimed;
        }
        Charset saved = BuiltInContext.of(context).settings().get(Option.TEMPLATE_ENCODING);
        if (isUtf8(saved) || !saved.canEncode() || Bytes.hasRaw(Cost.read(context, string))) {
            return claimed;
        }
        if (saved.equals(claimed)) {
            return StandardCharsets.UTF_8;
        }
        context.reserve(string.length() * (long) saved.newEncoder().maxBytesPerChar());
        return new String(string.getBytes(saved), claimed).equals(string) ? StandardCharsets.UTF_8 : claimed;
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
