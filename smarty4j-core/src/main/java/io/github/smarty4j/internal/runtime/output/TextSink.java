package io.github.smarty4j.internal.runtime.output;

import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.TextWriter;
import io.github.smarty4j.value.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The engine's {@link TextWriter}. Built-ins declare this type, so that they can encode onto the page themselves. */
public abstract class TextSink implements TextWriter {
    TextSink() {}

    /** The page, if the text goes there as it is or escaped for HTML; null if it goes anywhere else. */
    public abstract @Nullable Output page();

    /** Tells whether what goes to the {@link #page} has to be escaped for HTML. */
    public abstract boolean escapes();

    public abstract TextSink append(String text, int from, int to);

    public final TextSink append(String text) {
        return append(text, 0, text.length());
    }

    @Override
    public final TextSink append(@Nullable CharSequence text) {
        return append(String.valueOf(text));
    }

    @Override
    public final TextSink append(@Nullable CharSequence text, int from, int to) {
        if (text != null && !(text instanceof String)) {
            return append(text.subSequence(from, to).toString());
        }
        String whole = String.valueOf(text);
        Objects.checkFromToIndex(from, to, whole.length());
        return append(whole, from, to);
    }

    @Override
    public abstract TextSink append(char c);

    @Override
    public abstract TextSink append(long number);

    /** Adds a template's value as PHP would convert it to a string. */
    public final TextSink value(@Nullable Object value) {
        if (value instanceof String text) {
            return append(text);
        }
        if (value instanceof Integer || value instanceof Long) {
            return append(((Number) value).longValue());
        }
        return value == null ? this : append(Values.string(value));
    }

    /** Adds a value as a print that is escaped for HTML gives it. */
    public final TextSink escapedValue(@Nullable Object value, Context context) {
        return value instanceof Integer || value instanceof Long ? value(value) : append(context.escape(value));
    }
}
