package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parts of text, by position. Positions are in bytes, except for {@code mb_substr}. */
public final class Substrings {
    private Substrings() {}

    /** The bounds that PHP gives an offset and a length, either of which may count from the end. */
    private record Bounds(int start, int end) {
        static Bounds within(int size, long offset, long length) {
            int start = (int) (offset < 0 ? Math.max(0, size + offset) : Math.min(size, offset));
            return new Bounds(start, (int)
                    (length < 0 ? Math.max(start, size + length) : start + Math.min(size - start, length)));
        }
    }

    /** Smarty casts every argument, so a length of null is 0. */
    @SmartyModifier
    public static @Nullable String substr(
            Context context,
            TextSink out,
            @Nullable Object string,
            @Nullable Object offset,
            @Default("2147483647") @Nullable Object length) {
        String text = Cost.read(context, Values.string(string));
        String bytes = ByteText.of(text);
        Bounds span = Bounds.within(bytes.length(), Values.integer(offset), Values.integer(length));
        return bytes.equals(text)
                ? Cost.part(context, out, text, span.start(), span.end())
                : Cost.made(context, ByteText.toText(bytes.substring(span.start(), span.end())));
    }

    @SmartyModifier("mb_substr")
    public static String mbSubstr(
            Context context, String string, long start, @Nullable Long length, @Nullable String encoding) {
        Charset charset = Charsets.of(context, string, encoding);
        String text = Charsets.decode(context, Cost.read(context, string), charset);
        Bounds span = Bounds.within(Unicode.length(text), start, length == null ? Long.MAX_VALUE : length);
        int from = Unicode.advance(text, 0, span.start());
        String part = text.substring(from, Unicode.advance(text, from, span.end() - span.start()));
        return Charsets.encode(context, Cost.made(context, part), charset);
    }

    /** With an array of strings, each other argument may be an array with a value for each. */
    @SmartyModifier("substr_replace")
    public static Object substrReplace(
            Context context,
            @Nullable Object string,
            @Nullable Object replace,
            @Nullable Object offset,
            @Nullable Object length) {
        if (!Values.isArray(string) && (Values.isArray(offset) || Values.isArray(length))) {
            throw new SmartyException(
                    "substr_replace takes an array of offsets or lengths only with an array of strings");
        }
        Supplier<@Nullable Object> replacements = inTurn(replace);
        Supplier<@Nullable Object> offsets = inTurn(offset);
        Supplier<@Nullable Object> lengths = inTurn(length);
        return Subjects.mapText(context, string, text -> {
            String bytes = Cost.readBytes(context, text);
            Object count = lengths.get();
            Bounds span = Bounds.within(
                    bytes.length(),
                    Values.integer(offsets.get()),
                    count == null ? Long.MAX_VALUE : Values.integer(count));
            TextBuilder out = new TextBuilder(context, 0).append(bytes, 0, span.start());
            out.append(ByteText.of(Values.string(replacements.get()))).append(bytes, span.end(), bytes.length());
            return ByteText.toText(out.toString());
        });
    }

    /** Gives an array's values and then nulls, or any other value for ever. */
    private static Supplier<@Nullable Object> inTurn(@Nullable Object argument) {
        if (!Values.isArray(argument)) {
            return () -> argument;
        }
        Iterator<@Nullable Object> values = Values.array(argument).values().iterator();
        return () -> values.hasNext() ? values.next() : null;
    }
}
