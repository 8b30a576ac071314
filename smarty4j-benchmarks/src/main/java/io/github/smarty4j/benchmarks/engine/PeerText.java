package io.github.smarty4j.benchmarks.engine;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.UncheckedIOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.web.util.HtmlUtils;

/** What a careful Java developer writes in place of Smarty's built-ins: the JDK's tools, made once, and short loops. */
public final class PeerText {
    public static final Set<String> ALERTS = Set.of("returned", "on_hold");
    public static final Pattern NOT_DIALLED = Pattern.compile("[^0-9+]+");
    public static final Pattern SPACES = Pattern.compile("\\s+");

    private static final Pattern TAG = Pattern.compile("<[^>]*>");
    private static final ObjectWriter JSON = new ObjectMapper().writer();

    /** Several times as fast as {@code String.format}. */
    private static final ThreadLocal<DecimalFormat> TWO_PLACES =
            ThreadLocal.withInitial(() -> new DecimalFormat("0.00", DecimalFormatSymbols.getInstance(Locale.ROOT)));

    private PeerText() {}

    public static String twoPlaces(double number) {
        return TWO_PLACES.get().format(number);
    }

    public static String zeroPadded(int number, int width) {
        String digits = Integer.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())).concat(digits);
    }

    public static String stripTags(String html, String replacement) {
        return TAG.matcher(html).replaceAll(replacement);
    }

    public static String capitalize(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (i == 0 || letters[i - 1] == ' ') {
                letters[i] = Character.toUpperCase(letters[i]);
            }
        }
        return new String(letters);
    }

    public static String ucfirst(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String basename(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public static String escapedLines(String text) {
        return HtmlUtils.htmlEscape(text, "UTF-8").replace("\n", "<br />\n");
    }

    public static String json(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
