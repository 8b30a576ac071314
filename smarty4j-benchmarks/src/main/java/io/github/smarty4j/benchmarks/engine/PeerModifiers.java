package io.github.smarty4j.benchmarks.engine;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Smarty's modifiers for the peers. These versions are quick, so that no peer is held back by {@code DecimalFormat} or
 * a regular expression, and cover only the pages' data.
 */
public final class PeerModifiers {
    /** Thymeleaf's templates call the methods through a variable. */
    public static final PeerModifiers INSTANCE = new PeerModifiers();

    private static final byte[] HEX = "0123456789ABCDEF".getBytes(StandardCharsets.US_ASCII);

    private PeerModifiers() {}

    public static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    public static String orElse(@Nullable String text, String other) {
        return text == null || text.isEmpty() ? other : text;
    }

    public static String mask(String text, int shown) {
        int hidden = text.length() - shown;
        return "*".repeat(hidden).concat(text.substring(hidden));
    }

    public static String truncate(String text, int length) {
        if (text.length() <= length || text.codePointCount(0, text.length()) <= length) {
            return text;
        }
        int space = text.lastIndexOf(' ', length - 3);
        return text.substring(0, space < 0 ? length - 3 : space).concat("...");
    }

    public static String money(double amount) {
        byte[] digits = new byte[28];
        int start = digits.length;
        long rest = Math.round(Math.abs(amount) * 100);
        for (int i = 0; i < 3 || rest != 0; i++, rest /= 10) {
            if (i % 3 == 2) {
                digits[--start] = (byte) (i == 2 ? '.' : ',');
            }
            digits[--start] = (byte) ('0' + rest % 10);
        }
        if (amount < 0) {
            digits[--start] = '-';
        }
        return new String(digits, start, digits.length - start, StandardCharsets.ISO_8859_1);
    }

    public static String url(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        byte[] encoded = new byte[bytes.length * 3];
        int size = 0;
        for (byte b : bytes) {
            if (isUnreserved(b)) {
                encoded[size++] = b;
            } else {
                encoded[size++] = '%';
                encoded[size++] = HEX[(b >> 4) & 15];
                encoded[size++] = HEX[b & 15];
            }
        }
        return size == bytes.length ? text : new String(encoded, 0, size, StandardCharsets.ISO_8859_1);
    }

    private static boolean isUnreserved(int c) {
        return (c >= 'a' && c <= 'z')
                || (c >= 'A' && c <= 'Z')
                || (c >= '0' && c <= '9')
                || c == '-'
                || c == '_'
                || c == '.'
                || c == '~';
    }
}
