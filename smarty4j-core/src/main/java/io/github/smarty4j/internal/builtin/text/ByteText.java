package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.internal.text.Bytes;
import java.nio.charset.StandardCharsets;

/** Views text as PHP does, with one {@code char} for each UTF-8 byte. ASCII text is its own view. */
final class ByteText {
    private ByteText() {}

    static String of(String text) {
        return isAscii(text) ? text : new String(Bytes.encode(text), StandardCharsets.ISO_8859_1);
    }

    static String toText(String bytes) {
        return isAscii(bytes) ? bytes : Bytes.decode(bytes.getBytes(StandardCharsets.ISO_8859_1), 0, bytes.length());
    }

    static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
