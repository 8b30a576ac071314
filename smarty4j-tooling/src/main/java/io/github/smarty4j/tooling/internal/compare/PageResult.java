package io.github.smarty4j.tooling.internal.compare;

import io.github.smarty4j.Location;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.tooling.internal.recording.Recording;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page, as PHP and as Java rendered it.
 *
 * @param place the template line that printed the first differing byte, failed, or asked for what is not recorded
 * @param message the cause, unless it is a difference
 * @param expected PHP's page, or the body of a block if the difference is in one
 * @param masked the names whose values are not the real ones
 * @param calls of the ported plugins
 */
public record PageResult(
        Path recording,
        String template,
        String url,
        Verdict verdict,
        @Nullable Location place,
        String message,
        String expected,
        String actual,
        List<String> masked,
        List<CallResult> calls) {
    private static final int BEFORE = 40;
    private static final int AFTER = 60;

    static PageResult of(
            Recording recording,
            Verdict verdict,
            @Nullable Location place,
            String message,
            String expected,
            String actual) {
        return new PageResult(
                recording.file(),
                recording.template(),
                recording.url(),
                verdict,
                place,
                message,
                expected,
                actual,
                recording.masked(),
                List.of());
    }

    PageResult with(List<CallResult> checked) {
        return new PageResult(recording, template, url, verdict, place, message, expected, actual, masked, checked);
    }

    PageResult withoutPages() {
        return new PageResult(recording, template, url, verdict, place, message, "", "", masked, List.of());
    }

    /** The index of the first character in which two texts differ, or -1. */
    static int mismatch(String expected, String actual) {
        int index = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
        return index > 0 && Character.isHighSurrogate(expected.charAt(index - 1)) ? index - 1 : index;
    }

    /** One of the two pages around the first difference, on one line. */
    String excerpt(String page) {
        int at = Math.max(0, mismatch(expected, actual));
        int from = Math.max(0, at - BEFORE);
        int to = Math.min(page.length(), at + AFTER);
        return (from > 0 ? "…" : "") + visible(page.substring(from, to)) + (to < page.length() ? "…" : "");
    }

    /** Spells out control characters, which a terminal would obey, and bytes that are not UTF-8. */
    static String visible(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> {
            int escape = "\n\r\t".indexOf(c);
            if (escape >= 0) {
                shown.append('\\').append("nrt".charAt(escape));
            } else if (Character.isISOControl(c) || Bytes.isRaw(c)) {
                shown.append(String.format("\\x%02X", c & 0xFF));
            } else {
                shown.appendCodePoint(Character.getType(c) == Character.SURROGATE ? '…' : c);
            }
        });
        return shown.toString();
    }

    /** The template, and the request that it was rendered for. */
    public String title() {
        return visible(template + (url.isEmpty() ? "" : " for " + url));
    }
}
