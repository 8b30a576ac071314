package io.github.smarty4j.internal.source;

import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The backslash escapes of C, which config files and gettext catalogues share. */
public final class CEscapes {
    private static final String LETTERS = "abfnrtv";
    private static final String CONTROLS = "\u0007\b\f\n\r\t\u000B";

    private CEscapes() {}

    /** Replaces the escapes. Octal and hexadecimal ones are bytes in the character set; an unknown one loses its backslash. */
    public static String unescape(String text, Charset charset) {
        if (text.indexOf('\\') < 0) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            if (text.charAt(at) != '\\' || at + 1 == text.length()) {
                out.append(text.charAt(at++));
            } else if (startsByte(text, at)) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                while (startsByte(text, at)) {
                    at = readByte(text, at, bytes);
                }
                out.append(
                        charset.equals(StandardCharsets.UTF_8)
                                ? Bytes.decode(bytes.toByteArray(), 0, bytes.size())
                                : bytes.toString(charset));
            } else {
                int control = LETTERS.indexOf(text.charAt(at + 1));
                out.append(control < 0 ? text.charAt(at + 1) : CONTROLS.charAt(control));
                at += 2;
            }
        }
        return out.toString();
    }

    /** Writes text as it must stand between double quotes. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int control = CONTROLS.indexOf(c);
            out.append(control >= 0 || c == '"' || c == '\\' ? "\\" : "")
                    .append(control >= 0 ? LETTERS.charAt(control) : c);
        }
        return out.toString();
    }

    private static boolean startsByte(String text, int at) {
        return text.startsWith("\\x", at)
                ? digit(text, at + 2, 16) >= 0
                : text.startsWith("\\", at) && digit(text, at + 1, 8) >= 0;
    }

    private static int readByte(String text, int backslash, ByteArrayOutputStream bytes) {
        int radix = text.charAt(backslash + 1) == 'x' ? 16 : 8;
        int at = backslash + (radix == 16 ? 2 : 1);
        int value = 0;
        while (at < backslash + 4 && digit(text, at, radix) >= 0) {
            value = value * radix + digit(text, at++, radix);
        }
        bytes.write(value);
        return at;
    }

    private static int digit(String text, int at, int radix) {
        return at < text.length() ? Ascii.digit(text.charAt(at), radix) : -1;
    }
}
