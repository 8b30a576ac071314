package io.github.smarty4j.internal.php;

import io.github.smarty4j.value.Values;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoLocalDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Brings Java's many kinds of date down to two. */
@SuppressWarnings("JavaUtilDate") // It is one of them.
public final class Dates {
    private Dates() {}

    /** Returns an {@code Instant}, or a {@code LocalDateTime} for a value without a zone, or null for what is no date. */
    public static @Nullable Object reduce(@Nullable Object value, ZoneId zone) {
        if (value instanceof LocalDateTime || value instanceof Instant) {
            return value;
        } else if (value instanceof LocalDate date) {
            return date.atStartOfDay();
        } else if (value instanceof OffsetDateTime offset) {
            return offset.toInstant();
        } else if (value instanceof Date date) {
            return isLocal(date) ? reduce(local(date), zone) : date.toInstant();
        } else if (value instanceof Calendar calendar) {
            return calendar.toInstant();
        } else if (value instanceof ChronoZonedDateTime<?> zoned) {
            return zoned.toInstant();
        } else if (value instanceof LocalTime time) {
            return time.atDate(LocalDate.now(zone));
        } else if (value instanceof OffsetTime time) {
            return time.atDate(LocalDate.now(zone)).toInstant();
        } else if (value instanceof YearMonth month) {
            return month.atDay(1).atStartOfDay();
        } else if (value instanceof Year year) {
            return year.atDay(1).atStartOfDay();
        } else if (value instanceof MonthDay day) {
            int year = Year.now(zone).getValue();
            return day.atYear(day.isValidYear(year) ? year : 2000).atStartOfDay();
        } else if (value instanceof ChronoLocalDate date) {
            return LocalDate.from(date).atStartOfDay();
        }
        return value instanceof ChronoLocalDateTime<?> local ? LocalDateTime.from(local) : null;
    }

    /** JDBC's date and time are local values held as instants in the JVM's zone, and must not shift. */
    public static boolean isLocal(Date date) {
        return date.getClass().getName().equals("java.sql.Date") || isTime(date);
    }

    /** The {@code LocalDate} or {@code LocalTime} of a date that {@link #isLocal}. */
    public static TemporalAccessor local(Date date) {
        return Libraries.get(date, isTime(date) ? "toLocalTime" : "toLocalDate", TemporalAccessor.class);
    }

    /** A date as ISO 8601 text. */
    public static String text(Date date) {
        return isLocal(date) ? date.toString() : date.toInstant().toString();
    }

    private static boolean isTime(Date date) {
        return date.getClass().getName().equals("java.sql.Time");
    }

    /** Orders a date and a date, a timestamp or a date's text, in the render's zone. Null if they are not such a pair. */
    public static @Nullable Integer compare(Object a, Object b) {
        if (!isDate(a) && !isDate(b)) {
            return null;
        } else if ((a instanceof Year && Values.numeric(b) != null)
                || (b instanceof Year && Values.numeric(a) != null)) {
            return Values.compare(a.toString(), b.toString());
        }
        CurrentRender render = CurrentRender.get();
        Number x = seconds(a, render);
        Number y = x == null ? null : seconds(b, render);
        return y == null ? null : Values.compare(x, y);
    }

    private static boolean isDate(Object value) {
        return value instanceof Date || value instanceof Calendar || value instanceof TemporalAccessor;
    }

    private static @Nullable Number seconds(Object value, @Nullable CurrentRender render) {
        Number timestamp = Values.numeric(value);
        if (timestamp != null) {
            return timestamp;
        }
        ZoneId zone = render == null ? ZoneId.systemDefault() : render.context().timeZone();
        Object date = reduce(value instanceof String text ? iso(text) : value, zone);
        if ((date instanceof LocalDateTime local ? local.atZone(zone).toInstant() : date) instanceof Instant instant) {
            return BigDecimal.valueOf(instant.getNano(), 9).add(BigDecimal.valueOf(instant.getEpochSecond()));
        }
        return render != null && value instanceof String text && !text.isBlank()
                ? Values.numeric(render.context().modify("strtotime", text))
                : null;
    }

    /** Reads what Java's dates print, which unlike {@code strtotime} keeps the fraction of a second. */
    private static @Nullable TemporalAccessor iso(String text) {
        try {
            if (text.length() < 10 || text.charAt(4) != '-') {
                return text.indexOf(':') == 2 && text.indexOf('.') == 8 ? LocalTime.parse(text) : null;
            }
            return text.length() == 10
                    ? LocalDate.parse(text)
                    : DateTimeFormatter.ISO_DATE_TIME.parseBest(
                            text.replace(' ', 'T'), ZonedDateTime::from, LocalDateTime::from);
        } catch (DateTimeException otherFormat) {
            return null;
        }
    }
}
