package io.github.smarty4j.spring.internal.tags;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The one form in which each typed {@code <input>} takes its value. A browser drops any other. */
final class InputValue {
    private InputValue() {}

    static boolean isNumeric(String inputType) {
        return inputType.equals("number") || inputType.equals("range");
    }

    /** Returns the text for an input of this type, or null if that type says nothing about this value. */
    static @Nullable String format(@Nullable Object value, String inputType, ZoneId zone) {
        if (value instanceof Number) {
            String plain = value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
            return isNumeric(inputType) ? plain : null;
        }
        if (!(local(value, zone) instanceof TemporalAccessor local)) {
            return null;
        }
        LocalDate date = local instanceof YearMonth month ? month.atDay(1) : local.query(TemporalQueries.localDate());
        LocalTime exact = local.query(TemporalQueries.localTime());
        LocalTime time = exact == null ? null : exact.truncatedTo(ChronoUnit.MILLIS);
        if (inputType.equals("time") || date == null) {
            return inputType.equals("time") && time != null ? time.toString() : null;
        }
        return switch (inputType) {
            case "date" -> date.toString();
            case "datetime-local" ->
                date.atTime(time == null ? LocalTime.MIDNIGHT : time).toString();
            case "month" -> YearMonth.from(date).toString();
            case "week" ->
                String.format(
                        Locale.ROOT,
                        "%04d-W%02d",
                        date.get(IsoFields.WEEK_BASED_YEAR),
                        date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            default -> null;
        };
    }

    /** Inputs have no zone, so a moment is shown as the visitor's clock has it. */
    @SuppressWarnings("JavaUtilDate")
    private static @Nullable Object local(@Nullable Object value, ZoneId zone) {
        if (value instanceof java.sql.Date date) {
            return date.toLocalDate();
        } else if (value instanceof java.sql.Time time) {
            return time.toLocalTime();
        } else if (value instanceof Date date) {
            return LocalDateTime.ofInstant(date.toInstant(), zone);
        } else if (value instanceof Calendar calendar) {
            return LocalDateTime.ofInstant(calendar.toInstant(), zone);
        } else if (value instanceof Instant || value instanceof OffsetDateTime || value instanceof ZonedDateTime) {
            return LocalDateTime.ofInstant(Instant.from((TemporalAccessor) value), zone);
        }
        return value;
    }
}
