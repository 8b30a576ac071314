package io.github.smarty4j.internal.builtin.date;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.php.Dates;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Reads whatever a template passes as a date. */
public final class Moments {
    private static final int COMPACT_LENGTH = "YYYYMMDDHHMMSS".length();
    private static final long SMALLEST_COMPACT = 10_000_000_000_000L;

    private Moments() {}

    /** Whether a value stands for "no date": anything false, or MySQL's zero date. */
    static boolean isBlank(@Nullable Object value) {
        if (value instanceof CharSequence text && text.length() >= 10 && text.charAt(0) == '0') {
            return "0000-00-00".contentEquals(text) || "0000-00-00 00:00:00".contentEquals(text);
        }
        return !Values.truth(value);
    }

    /** Reads a value by Smarty's rules, under which anything false and text that is no date mean the present. */
    public static Moment lenient(@Nullable Object value, Context context) {
        Moment moment = Values.truth(value) ? read(value, context) : null;
        return moment != null ? moment : Moment.now(context.timeZone());
    }

    /** Reads a Java date, a timestamp, YYYYMMDDHHMMSS, or text that {@code strtotime} knows; else null. */
    public static @Nullable Moment read(@Nullable Object value, Context context) {
        ZoneId zone = context.timeZone();
        if (value instanceof Long || value instanceof Integer) {
            long number = ((Number) value).longValue();
            if (number < SMALLEST_COMPACT) {
                return Moment.of(number, zone);
            }
        }
        Moment typed = ofJava(value, zone);
        if (typed != null) {
            return typed;
        }
        if (Values.isArray(value)) {
            throw new SmartyException("expected a date, but got an array");
        }
        String text = Values.string(value);
        if (text.length() == COMPACT_LENGTH && PlainDate.digits(text, 0, COMPACT_LENGTH) >= 0) {
            return Moment.of(PlainDate.compact(text, zone), zone);
        }
        if (Values.numeric(value) != null) {
            return Moment.of(Values.integer(value), zone);
        }
        Long timestamp = timestamp(text, Moment.currentTimestamp(), context);
        return timestamp == null ? null : Moment.of(timestamp, zone);
    }

    /** PHP's {@code strtotime}; null if the text is no date. */
    static @Nullable Long timestamp(String text, long base, Context context) {
        long plain = PlainDate.timestamp(text, context.timeZone());
        if (plain != PlainDate.NONE) {
            return plain;
        }
        return DateParser.parse(text, Moment.of(base, context.timeZone()), context);
    }

    /** Null unless the value is one of Java's dates. An instant moves to the zone; a local value stays as it is. */
    static @Nullable Moment ofJava(@Nullable Object value, ZoneId zone) {
        if (value instanceof String || value instanceof Number) {
            return null;
        }
        Object date = Dates.reduce(value, zone);
        if ((date != null ? date : Dates.reduce(Values.plain(value), zone)) instanceof Temporal known) {
            return known instanceof Instant instant
                    ? Moment.of(instant.getEpochSecond(), instant.getNano(), zone)
                    : Moment.of((LocalDateTime) known, zone);
        }
        return null;
    }
}
