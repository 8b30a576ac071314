package io.github.smarty4j.internal.runtime;

/**
 * Writes the usual cases of common modifiers. Each method either writes its whole result or, if the value is not a
 * usual case, writes nothing and returns false.
 */
public final class Shortcuts {
    private static final int[] POWERS = {1, 10, 100, 1_000, 10_000};
    private static final int THOUSAND = 1000;
    private static final int LATIN_1 = 256;
    private static final long[] UPPER = inCase(true);
    private static final long[] LOWER = inCase(false);
    private static final long[] PERCENT = percentEncoded();

    private Shortcuts() {}

    /** For each Latin-1 letter, its other case, escaped; 0 for the three whose upper case lies elsewhere. */
    private static long[] inCase(boolean upper) {
        long[] table = new long[LATIN_1];
        for (char c = 0; c < LATIN_1; c++) {
            char mapped = upper ? Character.toUpperCase(c) : Character.toLowerCase(c);
            table[c] = upper && (c == 'ß' || mapped >= LATIN_1) ? 0 : Encoder.escaped(mapped);
        }
        return table;
    }

    private static long[] percentEncoded() {
        String hex = "0123456789ABCDEF";
        long[] table = new long[LATIN_1];
        for (int b = 0; b < LATIN_1; b++) {
            boolean unreserved = b < 0x80 && (Character.isLetterOrDigit(b) || "-_.~".indexOf(b) >= 0);
            table[b] = unreserved ? 1L << 56 | b : 3L << 56 | '%' | hex.charAt(b >> 4) << 8 | hex.charAt(b & 15) << 16;
        }
        return table;
    }

    /** Prints Latin-1 text in upper or lower case, with HTML escaping. */
    public static boolean htmlInCase(Output out, String text, boolean upper) {
        int length = text.length();
        if (length > Output.PIECE) {
            return false;
        }
        long[] table = upper ? UPPER : LOWER;
        byte[] buffer = out.room(length * Encoder.WIDEST + Encoder.OVERRUN);
        int at = out.size;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            long mapped = c < LATIN_1 ? table[c] : 0;
            if (mapped == 0) {
                return false;
            }
            at = Encoder.put(buffer, at, mapped);
        }
        out.size = at;
        return true;
    }

    /** Prints text as a part of a URL. */
    public static boolean percentEncoded(Output out, String text) {
        int length = text.length();
        if (length > Output.PIECE / 2) {
            return false;
        }
        byte[] buffer = out.room(length * 9 + Encoder.OVERRUN);
        int at = out.size;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                at = Encoder.put(buffer, at, PERCENT[c]);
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

    /** Prints a number that has been multiplied by ten to the power of {@code places}, with ASCII separators. */
    public static boolean fixed(Output out, long scaled, int places, char point, char comma) {
        if (places >= POWERS.length || Math.abs(scaled) > Integer.MAX_VALUE) {
            return false;
        }
        int magnitude = (int) Math.abs(scaled);
        int whole = magnitude / POWERS[places];
        byte[] buffer = out.room(32);
        int at = out.size;
        buffer[at] = '-';
        at = grouped(buffer, scaled < 0 ? at + 1 : at, whole, comma);
        out.size = places == 0 ? at : padded(buffer, at, magnitude - whole * POWERS[places], POWERS[places], point);
        return true;
    }

    private static int grouped(byte[] buffer, int at, int number, char comma) {
        return number < THOUSAND
                ? Encoder.digits(buffer, at, number)
                : padded(buffer, grouped(buffer, at, number / THOUSAND, comma), number % THOUSAND, THOUSAND, comma);
    }

    /** Adding a power of ten keeps the leading zeros, and the separator then takes the place of its 1. */
    private static int padded(byte[] buffer, int at, int number, int power, char separator) {
        int end = Encoder.digits(buffer, at, power + number);
        buffer[at] = (byte) separator;
        return end;
    }
}
