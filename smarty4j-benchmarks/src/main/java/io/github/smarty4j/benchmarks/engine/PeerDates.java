package io.github.smarty4j.benchmarks.engine;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The peers' {@code date_format}: formatters that are built once. */
public final class PeerDates {
    private static final DateTimeFormatter YEAR = formatter("uuuu");
    private static final DateTimeFormatter DAY = formatter("dd MMM uuuu");
    private static final DateTimeFormatter ISO_DAY = formatter("uuuu-MM-dd");
    private static final DateTimeFormatter WEEKDAY_AND_TIME = formatter("EEEE 'at' HH:mm");
    private static final DateTimeFormatter MONTH = formatter("MMMM uuuu");
    private static final DateTimeFormatter MINUTE = formatter("uuuu-MM-dd HH:mm");

    private PeerDates() {}

    public static String month(Instant instant) {
        return MONTH.format(instant);
    }

    public static String minute(Instant instant) {
        return MINUTE.format(instant);
    }

    public static String year(Instant instant) {
        return YEAR.format(instant);
    }

    public static String day(Instant instant) {
        return DAY.format(instant);
    }

    public static String isoDay(Instant instant) {
        return ISO_DAY.format(instant);
    }

    public static String weekdayAndTime(Instant instant) {
        return WEEKDAY_AND_TIME.format(instant);
    }

    private static DateTimeFormatter formatter(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US).withZone(ZoneOffset.UTC);
    }
}
