package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.runtime.output.Mapper;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.Prepared;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Changes of letter case. Smarty's modifiers and the {@code mb_} functions know Unicode; PHP's others only ASCII. */
public final class LetterCase {
    /** The JDK copies its result for each letter that grows, such as ß, so long text is mapped in pieces. */
    private static final int PIECE = 256;

    private LetterCase() {}

    @SmartyModifier
    public static @Nullable String upper(Context context, TextSink out, @Nullable Object string) {
        return write(context, out, Values.string(string), true);
    }

    @SmartyModifier
    public static @Nullable String lower(Context context, TextSink out, @Nullable Object string) {
        return write(context, out, Values.string(string), false);
    }

    private static @Nullable String write(Context context, TextSink out, String text, boolean upper) {
        Output page = out.page();
        return page != null && Mapper.inCase(page, text, upper, out.escapes()) ? null : map(context, text, upper);
    }

    @SmartyModifier("mb_strtoupper")
    public static String mbStrtoupper(Context context, String string, @Nullable String encoding) {
        Charset charset = Charsets.of(context, string, encoding);
        return Charsets.encode(context, map(context, Charsets.decode(context, string, charset), true), charset);
    }

    @SmartyModifier("mb_strtolower")
    public static String mbStrtolower(Context context, String string, @Nullable String encoding) {
        Charset charset = Charsets.of(context, string, encoding);
        return Charsets.encode(context, map(context, Charsets.decode(context, string, charset), false), charset);
    }

    @SmartyModifier
    public static String strtoupper(Context context, String string) {
        return Cost.made(context, Ascii.upper(string));
    }

    @SmartyModifier
    public static String strtolower(Context context, String string) {
        return Cost.made(context, Ascii.lower(string));
    }

    @SmartyModifier
    public static @Nullable String ucfirst(TextSink out, String string) {
        return string.isEmpty() ? string : withFirst(out, string, Ascii.upper(string.charAt(0)));
    }

    @SmartyModifier
    public static @Nullable String lcfirst(TextSink out, String string) {
        return string.isEmpty() ? string : withFirst(out, string, Ascii.lower(string.charAt(0)));
    }

    @SmartyModifier
    public static String ucwords(
            Context context, String string, @Default(" \t\r\n\f\013") @Prepared("withRanges") ByteSet separators) {
        char[] bytes = Cost.made(context, ByteText.of(string)).toCharArray();
        for (int i = 0; i < bytes.length; i++) {
            if (i == 0 || separators.contains(bytes[i - 1])) {
                bytes[i] = Ascii.upper(bytes[i]);
            }
        }
        return ByteText.toText(new String(bytes));
    }

    private static @Nullable String withFirst(TextSink out, String string, char first) {
        if (first == string.charAt(0)) {
            return string;
        }
        out.append(first).append(string, 1, string.length());
        return null;
    }

    static String map(Context context, String string, boolean upper) {
        String text = Unicode.scrub(string, "?");
        if (text.length() <= PIECE) {
            return Cost.made(context, mapPiece(text, upper));
        }
        TextBuilder out = new TextBuilder(context, text.length());
        int from = 0;
        while (from < text.length()) {
            int to = Unicode.advance(text, from, PIECE);
            out.append(mapPiece(text.substring(from, to), upper));
            from = to;
        }
        return out.toString();
    }

    /** Unlike the JDK, PHP has no special form for a sigma that ends a word. */
    static String mapPiece(String text, boolean upper) {
        return upper ? text.toUpperCase(Locale.ROOT) : text.replace('Σ', 'σ').toLowerCase(Locale.ROOT);
    }
}
