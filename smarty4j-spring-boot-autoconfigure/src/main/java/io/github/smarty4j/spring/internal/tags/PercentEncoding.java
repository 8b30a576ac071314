package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes the parts of a URL, so that no value can add a segment, a parameter or a quote. */
final class PercentEncoding {
    private static final String UNRESERVED = "-._~";
    private static final String ALLOWED_IN_URL = UNRESERVED + "!$&()*+,/:;=?@[]%";
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** More than a request's parameters may nest. */
    private static final int DEEPEST = 100;

    private PercentEncoding() {}

    /** Encodes text that is a URL already, or a piece of one, and keeps its separators. */
    static String url(String text) {
        return encode(text, ALLOWED_IN_URL);
    }

    static String value(Object value, Context context) {
        String encoded = encode(text(value), UNRESERVED);
        context.reserve(encoded.length());
        return encoded;
    }

    /** Gives a value's text before encoding. Booleans and enums are written as Spring reads them back. */
    static String text(Object value) {
        if (Values.isArray(value)) {
            throw new SmartyException("an array cannot be one part of a URL");
        }
        return Values.plain(value) instanceof Boolean flag ? flag.toString() : Values.string(value);
    }

    static void addParameter(StringJoiner query, String name, @Nullable Object value, Context context) {
        flatten(name, value, context, (key, text) -> query.add(value(key, context) + "=" + value(text, context)));
    }

    /** Gives a parameter's names and texts. Null has none, a list repeats the name, and a map gives {@code name[key]}. */
    static void flatten(String name, @Nullable Object value, Context context, BiConsumer<String, String> query) {
        add(query, name, value, context, 0);
    }

    private static void add(
            BiConsumer<String, String> query, String name, @Nullable Object value, Context context, int depth) {
        if (depth > DEEPEST) {
            throw new SmartyException("the value of a URL's parameter is nested too deeply");
        }
        if (Values.isArray(value)) {
            Values.array(value).forEach((key, item) -> {
                context.work(1);
                boolean repeats = key instanceof Number && !Values.isArray(item);
                add(query, repeats ? name : name + "[" + text(key) + "]", item, context, depth + 1);
            });
        } else if (value != null && Values.plain(value) != null) {
            query.accept(name, text(value));
        }
    }

    private static String encode(String text, String allowed) {
        StringBuilder encoded = new StringBuilder(text.length());
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || allowed.indexOf(b) >= 0)) {
                encoded.append((char) b);
            } else {
                HEX.toHexDigits(encoded.append('%'), b);
            }
        }
        return encoded.toString();
    }
}
