package io.github.smarty4j.internal.runtime.output;

import io.github.smarty4j.internal.text.WrappedText;
import org.jspecify.annotations.Nullable;

/**
 * Text that a template has escaped itself. It remembers how, so that escaping for its place does not do that again.
 *
 * @param inQuery what stands for {@link Encoding#QUERY} text in a URL's query
 */
public record Encoded(Encoding encoding, String text, String inQuery) implements WrappedText {
    /** How the text was escaped. */
    public enum Encoding {
        BACKSLASHES,
        PERCENT,
        JSON,
        /** Parameters for a URL, whose values are encoded only if they are printed in one. */
        QUERY,
        /** Not at all, and its author wants it so. */
        VERBATIM
    }

    public Encoded(Encoding encoding, String text) {
        this(encoding, text, "");
    }

    /** Reads what {@link #stored} wrote. */
    public static Encoded parse(String stored) {
        String[] fields = stored.split(":", 3);
        int end = Integer.parseInt(fields[1]);
        return new Encoded(Encoding.valueOf(fields[0]), fields[2].substring(0, end), fields[2].substring(end));
    }

    public static boolean is(@Nullable Object value, Encoding encoding) {
        return value instanceof Encoded encoded && encoded.encoding == encoding;
    }

    public String stored() {
        return encoding.name() + ":" + text.length() + ":" + text + inQuery;
    }

    @Override
    public String toString() {
        return text;
    }
}
