package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import java.nio.charset.StandardCharsets;

/** Views text as PHP does, with one {@code char} for each UTF-8 byte. ASCII text is its own view. */
final class ByteText {
    private ByteText() {}

    static String of(String text) {
        return Ascii.isAscii(text) ? text : new String(Bytes.encode(text), StandardCharsets.ISO_8859_1);
    }

    static String toText(String bytes) {
        return Ascii.isAscii(bytes)
                ? bytes
                : Bytes.decode(bytes.getBytes(StandardCharsets.ISO_8859_1), 0, bytes.length());
    }
}
