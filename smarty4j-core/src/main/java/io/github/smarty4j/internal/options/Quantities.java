package io.github.smarty4j.internal.options;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;

/** Reads numbers, sizes and durations. What it cannot read is an unchecked exception of the JDK's parsers. */
final class Quantities {
    private static final int MOST_DIGITS = 30;

    private Quantities() {}

    static long whole(Object value) {
        return value instanceof Long || value instanceof Integer
                ? ((Number) value).longValue()
                : decimal(value.toString()).longValueExact();
    }

    static long bytes(Object value) {
        if (value instanceof Number) {
            return whole(value);
        }
        String text = value.toString().strip();
        int unit = unitStart(text);
        int shift = switch (text.substring(unit).toLowerCase(Locale.ROOT)) {
            case "", "b" -> 0;
            case "k", "kb", "kib" -> 10;
            case "m", "mb", "mib" -> 20;
            case "g", "gb", "gib" -> 30;
            default -> throw new IllegalArgumentException("unknown unit");
        };
        return scale(text.substring(0, unit), 1L << shift);
    }

    static Duration duration(Object value) {
        if (value instanceof Duration duration) {
            return duration;
        }
        if (value instanceof Long || value instanceof Integer) {
            return Duration.ofSeconds(whole(value));
        }
        String text = value.toString().strip().toLowerCase(Locale.ROOT);
        if (text.startsWith("p") || text.startsWith("-p")) {
            return Duration.parse(text);
        }
        int unit = unitStart(text);
        long millis = switch (text.substring(unit)) {
            case "ms" -> 1;
            case "", "s" -> 1000;
            case "m" -> 60_000;
            case "h" -> 3_600_000;
            case "d" -> 86_400_000;
            default -> throw new IllegalArgumentException("unknown unit");
        };
        return Duration.ofMillis(scale(text.substring(0, unit), millis));
    }

    private static long scale(String number, long factor) {
        return decimal(number)
                .multiply(BigDecimal.valueOf(factor))
                .toBigInteger()
                .longValueExact();
    }

    /** A template may supply the text, as in {@code cache_lifetime}, so a huge exponent must not be expanded. */
    private static BigDecimal decimal(String text) {
        BigDecimal number =
                text.length() > MOST_DIGITS ? null : new BigDecimal(text.strip().replace("_", ""));
        if (number == null || number.scale() < -MOST_DIGITS || number.scale() > MOST_DIGITS) {
            throw new ArithmeticException("out of range");
        }
        return number;
    }

    private static int unitStart(String text) {
        int start = text.length();
        while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }
}
