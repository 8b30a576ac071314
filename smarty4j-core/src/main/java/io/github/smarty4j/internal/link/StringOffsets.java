package io.github.smarty4j.internal.link;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.php.Bytes;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** PHP's {@code $string[n]}, which counts bytes, from the end if it is negative. */
final class StringOffsets {
    private StringOffsets() {}

    static @Nullable String read(String text, @Nullable Object key, boolean quiet) {
        long offset;
        if (key instanceof CharSequence name) {
            Long parsed = parse(name.toString(), quiet);
            if (parsed == null) {
                if (quiet) {
                    return null;
                }
                throw new SmartyException("cannot read the key " + Access.quote(name) + " of a string");
            }
            offset = parsed;
        } else if (key instanceof Number || (!quiet && (key == null || key instanceof Boolean))) {
            offset = Values.integer(key);
        } else if (quiet) {
            return null;
        } else {
            throw new SmartyException("cannot index a string by " + Values.typeName(key));
        }
        String found = at(text, offset);
        return found == null && !quiet ? "" : found;
    }

    private static @Nullable String at(String text, long offset) {
        // Most text is ASCII, where the offset can be found without encoding the whole string.
        long plain = offset < 0 ? text.length() + offset : offset;
        if (plain >= 0 && plain < text.length()) {
            int index = (int) plain;
            if (offset < 0 ? isAscii(text, index, text.length()) : isAscii(text, 0, index + 1)) {
                return text.substring(index, index + 1);
            }
        }
        byte[] bytes = Bytes.encode(text);
        long index = offset < 0 ? bytes.length + offset : offset;
        return index < 0 || index >= bytes.length ? null : Bytes.decode(bytes, (int) index, (int) index + 1);
    }

    private static boolean isAscii(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** Reads an integer; unless {@code whole}, other text may follow it, as long as that does not make it a float. */
    private static @Nullable Long parse(String key, boolean whole) {
        String text = key.strip();
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        boolean trailing = end < text.length();
        if (end == start || end - start > 18 || (trailing && (whole || text.charAt(end) == '.'))) {
            return null;
        }
        return Long.parseLong(text, 0, end, 10);
    }
}
