package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.value.Values;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** PHP's {@code $string[n]}, which counts bytes, from the end if it is negative. */
final class StringOffsets {
    private static final int LONG_TEXT = 64;

    /** The bytes of long strings that were indexed lately, so that a loop over one takes linear time. */
    private static final AtomicReferenceArray<@Nullable WeakReference<Encoded>> RECENT = new AtomicReferenceArray<>(64);

    private StringOffsets() {}

    static @Nullable String read(String text, @Nullable Object key, boolean quiet) {
        long offset;
        if (key instanceof CharSequence name) {
            Long parsed = parse(name.toString(), quiet);
            if (parsed == null) {
                if (quiet) {
                    return null;
                }
                throw new SmartyException("cannot read the key " + Spelling.quote(name) + " of a string");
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
        byte[] bytes = bytes(text);
        long index = offset < 0 ? bytes.length + offset : offset;
        return index < 0 || index >= bytes.length ? null : Bytes.decode(bytes, (int) index, (int) index + 1);
    }

    @SuppressWarnings("ReferenceEquality") // Comparing the text would cost as much as encoding it.
    private static byte[] bytes(String text) {
        if (text.length() < LONG_TEXT) {
            return Bytes.encode(text);
        }
        int slot = System.identityHashCode(text) % RECENT.length();
        WeakReference<Encoded> reference = RECENT.get(slot);
        Encoded encoded = reference == null ? null : reference.get();
        if (encoded == null || encoded.text != text) {
            encoded = new Encoded(text);
            RECENT.set(slot, new WeakReference<>(encoded));
        }
        return encoded.bytes;
    }

    /** Reads an integer; unless {@code whole}, other text may follow it, as long as that does not make it a float. */
    private static @Nullable Long parse(String key, boolean whole) {
        String text = key.strip();
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int end = start;
        while (end < text.length() && Ascii.isDigit(text.charAt(end))) {
            end++;
        }
        boolean trailing = end < text.length();
        if (end == start || end - start > 18 || (trailing && (whole || text.charAt(end) == '.'))) {
            return null;
        }
        return Long.parseLong(text, 0, end, 10);
    }

    private static final class Encoded {
        final String text;
        final byte[] bytes;

        Encoded(String text) {
            this.text = text;
            this.bytes = Bytes.encode(text);
        }
    }
}
