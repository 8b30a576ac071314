package io.github.smarty4j.internal.runtime.output;

/** Writes numbers with a fixed count of digits. */
public final class FixedPoint {
    /** The most decimals, and the widest padding. */
    public static final int MOST_PLACES = 9;

    private static final int[] POWERS = {
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
    };
    private static final int GROUP = 3;

    private FixedPoint() {}

    /** Writes a number that is not negative, and has been multiplied by ten to the power of {@code places}. */
    public static void write(TextSink out, long scaled, int places, String point, String comma) {
        // Dividing by a constant is several times as fast.
        long whole = places == 2 ? scaled / 100 : scaled / POWERS[places];
        grouped(out, whole, comma);
        if (places > 0) {
            separated(out, point, (int) (scaled - whole * POWERS[places]), places);
        }
    }

    private static void grouped(TextSink out, long number, String comma) {
        if (number < 1000 || comma.isEmpty()) {
            out.append(number);
        } else {
            grouped(out, number / 1000, comma);
            separated(out, comma, (int) (number % 1000), GROUP);
        }
    }

    private static void separated(TextSink out, String separator, int number, int digits) {
        if (separator.length() == 1) {
            out.append(separator.charAt(0));
        } else {
            out.append(separator);
        }
        padded(out, number, digits);
    }

    /** Writes a number that is not negative, with zeros before it up to a width of 1 or more. */
    public static void padded(TextSink out, long number, int width) {
        Output page = out.page();
        if (number >= POWERS[width]) {
            out.append(number);
        } else if (page != null && width <= Long.BYTES) {
            page.size = Encoder.padded(page.room(Encoder.OVERRUN), page.size, (int) number, width);
        } else {
            for (int digits = width - 1; digits > 0 && number < POWERS[digits]; digits--) {
                out.append('0');
            }
            out.append(number);
        }
    }
}
