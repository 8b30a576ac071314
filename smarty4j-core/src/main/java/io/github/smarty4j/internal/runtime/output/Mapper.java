package io.github.smarty4j.internal.runtime.output;

import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.HtmlSpecials;

/**
 * Writes a short string to the page in another case or percent-encoded, without making that string. Each method writes
 * nothing and returns false for a string that it does not cover.
 */
public final class Mapper {
    private static final int LATIN_1 = 256;
    private static final char LAST_CYRILLIC = '\u052F';
    private static final long[] UPPER = inCase(true);
    private static final long[] LOWER = inCase(false);
    private static final long[] PERCENT = percentEncoded();
    private static final long[] FORM = formEncoded();

    private Mapper() {}

    private static long[] inCase(boolean upper) {
        long[] table = new long[LATIN_1];
        for (char c = 0; c < LATIN_1; c++) {
            table[c] = inCase(c, upper);
        }
        return table;
    }

    /** A Latin, Greek or Cyrillic char in one case, escaped; 0 for any other, and for those that become several. */
    private static long inCase(char c, boolean upper) {
        if (c > LAST_CYRILLIC || (upper ? c == 'ß' || c == 'ŉ' || c == 'ǰ' || c == 'ΐ' || c == 'ΰ' : c == 'İ')) {
            return 0;
        }
        return Encoder.escaped(upper ? Character.toUpperCase(c) : Character.toLowerCase(c));
    }

    private static long[] percentEncoded() {
        String hex = "0123456789ABCDEF";
        long[] table = new long[LATIN_1];
        for (int b = 0; b < LATIN_1; b++) {
            boolean unreserved = Ascii.isLetterOrDigit(b) || "-_.~".indexOf(b) >= 0;
            table[b] = unreserved ? 1L << 56 | b : 3L << 56 | '%' | hex.charAt(b >> 4) << 8 | hex.charAt(b & 15) << 16;
        }
        return table;
    }

    private static long[] formEncoded() {
        long[] table = PERCENT.clone();
        table[' '] = 1L << 56 | '+';
        table['~'] = 3L << 56 | '%' | '7' << 8 | 'E' << 16;
        return table;
    }

    /** Writes text in upper or lower case. */
    public static boolean inCase(Output out, String text, boolean upper, boolean escape) {
        int length = text.length();
        if (length > Transcoder.PIECE) {
            return false;
        }
        long[] table = upper ? UPPER : LOWER;
        byte[] buffer = out.room(length * Transcoder.WIDEST + Encoder.OVERRUN);
        int at = out.size;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            long mapped = c < LATIN_1 ? table[c] : inCase(c, upper);
            if (!escape && HtmlSpecials.isSpecial(c)) {
                mapped = 1L << 56 | c;
            } else if (mapped == 0) {
                return false;
            }
            at = Encoder.put(buffer, at, mapped);
        }
        out.size = at;
        return true;
    }

    /** Writes text with a capital for each word. It leaves digits, quotations and words that start beyond ASCII to the caller. */
    public static boolean capitalized(Output out, String text, boolean escape) {
        int length = text.length();
        if (length > Transcoder.PIECE) {
            return false;
        }
        byte[] buffer = out.room(length * Transcoder.WIDEST + Encoder.OVERRUN);
        int at = out.size;
        boolean insideWord = false;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (Ascii.isLetter(c)) {
                buffer[at++] = (byte) (insideWord ? c : Ascii.upper(c));
                insideWord = true;
                continue;
            }
            boolean continuesWord = c == '\'' || c >= 0x80;
            if (continuesWord ? !insideWord || (c != '\'' && !Character.isLetter(c)) : Ascii.isDigit(c)) {
                return false;
            }
            at = Encoder.put(buffer, at, escape ? Encoder.escaped(c) : Encoder.utf8(c));
            insideWord = continuesWord;
        }
        out.size = at;
        return true;
    }

    /** Writes text as {@code rawurlencode} does, or for a form as {@code urlencode} does. */
    public static boolean url(Output out, String text, boolean form) {
        long[] ascii = form ? FORM : PERCENT;
        int length = text.length();
        if (length > Transcoder.PIECE) {
            return false;
        }
        byte[] buffer = out.room(length * Transcoder.WIDEST + Encoder.OVERRUN);
        int at = out.size;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                at = Encoder.put(buffer, at, ascii[c]);
            } else if (Character.isSurrogate(c)) {
                return false;
            } else {
                long bytes = Encoder.escaped(c);
                at = Encoder.put(buffer, at, PERCENT[(int) bytes & 0xFF]);
                at = Encoder.put(buffer, at, PERCENT[(int) (bytes >> 8) & 0xFF]);
                at = c < 0x800 ? at : Encoder.put(buffer, at, PERCENT[(int) (bytes >> 16) & 0xFF]);
            }
        }
        out.size = at;
        return true;
    }
}
