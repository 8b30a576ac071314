package io.github.smarty4j.internal.runtime.output;

/** Writes the usual cases of {@code number_format}. */
public final class FixedPoint {
    private static final int[] POWERS = {1, 10, 100, 1_000, 10_000};
    private static final int THOUSAND = 1000;

    private FixedPoint() {}

    /** Prints a number that has been multiplied by ten to the power of {@code places}; false if it is too long. */
    public static boolean write(Output out, long scaled, int places, char point, char comma) {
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
