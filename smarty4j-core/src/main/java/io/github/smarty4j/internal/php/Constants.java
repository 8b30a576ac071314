package io.github.smarty4j.internal.php;

import io.github.smarty4j.SmartyException;
import org.jspecify.annotations.Nullable;

/** The PHP constants that templates may use without registering them. */
public final class Constants {

    private Constants() {}

    public static boolean has(String name) {
        return find(name) != null;
    }

    /** The value of a constant for which {@link #has} is true. */
    public static Object get(String name) {
        Object value = find(name);
        if (value == null) {
            throw new SmartyException("unknown constant '" + name + "'");
        }
        return value;
    }

    /** A switch, because a table would have to be filled before the first render. */
    private static @Nullable Object find(String name) {
        return switch (name) {
            case "PHP_EOL" -> "\n";
            case "DIRECTORY_SEPARATOR" -> "/";
            case "PHP_INT_MAX" -> Long.MAX_VALUE;
            case "PHP_INT_MIN" -> Long.MIN_VALUE;
            case "PHP_INT_SIZE" -> 8L;
            case "PHP_FLOAT_EPSILON" -> Math.ulp(1.0);
            case "PHP_FLOAT_MAX" -> Double.MAX_VALUE;
            case "PHP_FLOAT_MIN" -> Double.MIN_NORMAL;
            case "INF" -> Double.POSITIVE_INFINITY;
            case "NAN" -> Double.NaN;
            case "M_PI" -> Math.PI;
            case "M_E" -> Math.E;
            case "M_SQRT2" -> Math.sqrt(2);

            case "PHP_ROUND_HALF_UP" -> 1L;
            case "PHP_ROUND_HALF_DOWN" -> 2L;
            case "PHP_ROUND_HALF_EVEN" -> 3L;
            case "PHP_ROUND_HALF_ODD" -> 4L;

            case "COUNT_NORMAL" -> 0L;
            case "COUNT_RECURSIVE" -> 1L;
            case "SORT_REGULAR" -> 0L;
            case "SORT_NUMERIC" -> 1L;
            case "SORT_STRING" -> 2L;
            case "ARRAY_FILTER_USE_BOTH" -> 1L;
            case "ARRAY_FILTER_USE_KEY" -> 2L;

            case "DATE_ATOM", "DATE_W3C", "DATE_RFC3339" -> "Y-m-d\\TH:i:sP";
            case "DATE_RFC3339_EXTENDED" -> "Y-m-d\\TH:i:s.vP";
            case "DATE_ISO8601" -> "Y-m-d\\TH:i:sO";
            case "DATE_RFC2822", "DATE_RFC1123", "DATE_RSS" -> "D, d M Y H:i:s O";
            case "DATE_RFC822", "DATE_RFC1036" -> "D, d M y H:i:s O";
            case "DATE_RFC850" -> "l, d-M-y H:i:s T";
            case "DATE_RFC7231" -> "D, d M Y H:i:s \\G\\M\\T";
            case "DATE_COOKIE" -> "l, d-M-Y H:i:s T";

            case "ENT_NOQUOTES", "ENT_HTML401" -> 0L;
            case "ENT_COMPAT" -> 2L;
            case "ENT_QUOTES" -> 3L;
            case "ENT_IGNORE" -> 4L;
            case "ENT_SUBSTITUTE" -> 8L;
            case "ENT_XML1" -> 16L;
            case "ENT_XHTML" -> 32L;
            case "ENT_HTML5" -> 48L;

            case "JSON_HEX_TAG" -> 1L;
            case "JSON_HEX_AMP" -> 2L;
            case "JSON_HEX_APOS" -> 4L;
            case "JSON_HEX_QUOT" -> 8L;
            case "JSON_FORCE_OBJECT" -> 16L;
            case "JSON_NUMERIC_CHECK" -> 32L;
            case "JSON_UNESCAPED_SLASHES" -> 64L;
            case "JSON_PRETTY_PRINT" -> 128L;
            case "JSON_UNESCAPED_UNICODE" -> 256L;
            case "JSON_PARTIAL_OUTPUT_ON_ERROR" -> 512L;
            case "JSON_PRESERVE_ZERO_FRACTION" -> 1024L;
            case "JSON_UNESCAPED_LINE_TERMINATORS" -> 2048L;
            case "JSON_INVALID_UTF8_IGNORE" -> 1L << 20;
            case "JSON_INVALID_UTF8_SUBSTITUTE" -> 1L << 21;
            case "JSON_THROW_ON_ERROR" -> 1L << 22;
            case "JSON_OBJECT_AS_ARRAY" -> 1L;
            case "JSON_BIGINT_AS_STRING" -> 2L;

            case "PHP_URL_SCHEME" -> 0L;
            case "PHP_URL_HOST" -> 1L;
            case "PHP_URL_PORT" -> 2L;
            case "PHP_URL_USER" -> 3L;
            case "PHP_URL_PASS" -> 4L;
            case "PHP_URL_PATH" -> 5L;
            case "PHP_URL_QUERY" -> 6L;
            case "PHP_URL_FRAGMENT" -> 7L;
            case "PHP_QUERY_RFC1738" -> 1L;
            case "PHP_QUERY_RFC3986" -> 2L;

            case "PREG_SPLIT_NO_EMPTY" -> 1L;
            case "PREG_SPLIT_DELIM_CAPTURE" -> 2L;
            case "PREG_SPLIT_OFFSET_CAPTURE" -> 4L;

            case "STR_PAD_LEFT" -> 0L;
            case "STR_PAD_RIGHT" -> 1L;
            case "STR_PAD_BOTH" -> 2L;

            default -> null;
        };
    }
}
