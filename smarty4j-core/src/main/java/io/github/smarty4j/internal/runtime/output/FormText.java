package io.github.smarty4j.internal.runtime.output;

import io.github.smarty4j.internal.text.Ascii;

/** Writes a short string as Smarty's form tags escape it: the apostrophe and character references stay as they are. */
public final class FormText {
    private FormText() {}

    /** Writes text that is ASCII and has nothing to escape. For any other, it writes nothing and returns false. */
    public static boolean plain(Output out, String text) {
        int length = text.length();
        if (length > Transcoder.PIECE) {
            return false;
        }
        byte[] buffer = out.room(length);
        int at = out.size;
        for (int i = 0; i < length; i++) {
            byte plain = Encoder.plain(text.charAt(i));
            if (plain == 0) {
                return false;
            }
            buffer[at + i] = plain;
        }
        out.size = at + length;
        return true;
    }

    /** Writes nothing and returns false if the text may hold a reference or a broken character. */
    public static boolean escaped(Output out, String text) {
        int length = text.length();
        if (length > Transcoder.PIECE) {
            return false;
        }
        byte[] buffer = out.room(length * Transcoder.WIDEST + Encoder.OVERRUN);
        int at = out.size;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            long bytes = c == '\'' ? 1L << 56 | c : Encoder.escaped(c);
            if (bytes == 0 || (c == '&' && i + 1 < length && startsName(text.charAt(i + 1)))) {
                return false;
            }
            at = Encoder.put(buffer, at, bytes);
        }
        out.size = at;
        return true;
    }

    private static boolean startsName(char c) {
        return c == '#' || Ascii.isLetterOrDigit(c);
    }
}
