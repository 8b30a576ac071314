package io.github.smarty4j.internal.runtime.output;

import org.jspecify.annotations.Nullable;

/** Text that a template has escaped itself. It remembers how, so that escaping for its place does not do that again. */
public record Encoded(Encoding encoding, String text) implements CharSequence {
    /** How the text was escaped. */
    public enum Encoding {
        BACKSLASHES,
        PERCENT,
        JSON,
        /** Not at all, and its author wants it so. */
        VERBATIM
    }

    /** Reads what {@link #stored} wrote. */
    public static Encoded parse(String stored) {
        int colon = stored.indexOf(':');
        return new Encoded(Encoding.valueOf(stored.substring(0, colon)), stored.substring(colon + 1));
    }

    public static boolean is(@Nullable Object value, Encoding encoding) {
        return value instanceof Encoded encoded && encoded.encoding == encoding;
    }

    public String stored() {
        return encoding.name() + ":" + text;
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public char charAt(int index) {
        return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
