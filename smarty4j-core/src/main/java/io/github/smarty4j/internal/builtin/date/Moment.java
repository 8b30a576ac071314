package io.github.smarty4j.internal.builtin.date;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.php.CurrentRender;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;

/** An instant as the clocks and calendars of one zone show it. */
public final class Moment {
    final long timestamp;
    final int nano;
    final ZoneId zone;
    final int offset;
    final long epochDay;
    private final int secondOfDay;
    private final long year;
    private final int month;
    private final int day;

    private Moment(long timestamp, int nano, ZoneId zone, int offset) {
        this.timestamp = timestamp;
        this.nano = nano;
        this.zone = zone;
        this.offset = offset;
        int seconds = Math.floorMod(timestamp, Gregorian.DAY) + offset;
        epochDay = Math.floorDiv(timestamp, Gregorian.DAY) + Math.floorDiv(seconds, Gregorian.DAY);
        secondOfDay = Math.floorMod(seconds, Gregorian.DAY);

        long days = epochDay + Gregorian.DAYS_BEFORE_EPOCH;
        int dayOfEra = Math.floorMod(days, Gregorian.DAYS_IN_400_YEARS);
        int yearOfEra = (dayOfEra - dayOfEra / 1460 + dayOfEra / 36_524 - dayOfEra / 146_096) / 365;
        int sinceMarch = dayOfEra - (365 * yearOfEra + yearOfEra / 4 - yearOfEra / 100);
        int marchMonth = (5 * sinceMarch + 2) / 153;
        day = sinceMarch - (153 * marchMonth + 2) / 5 + 1;
        month = marchMonth < 10 ? marchMonth + 3 : marchMonth - 9;
        year = Math.floorDiv(days, Gregorian.DAYS_IN_400_YEARS) * 400 + yearOfEra + (month <= 2 ? 1 : 0);
    }

    /** The present. */
    public static Moment now(ZoneId zone) {
        return of(currentTimestamp(), zone);
    }

    /** The moment that many seconds after 1970. */
    public static Moment of(long timestamp, ZoneId zone) {
        return of(timestamp, 0, zone);
    }

    static Moment of(long timestamp, int nano, ZoneId zone) {
        return new Moment(timestamp, nano, zone, Gregorian.offsetAt(timestamp, zone));
    }

    /** Keeps the fields as they are, even of a time that the zone skips. */
    static Moment of(LocalDateTime local, ZoneId zone) {
        long localSecond = local.toEpochSecond(ZoneOffset.UTC);
        long timestamp = Gregorian.timestamp(localSecond, zone);
        return new Moment(timestamp, local.get(ChronoField.NANO_OF_SECOND), zone, (int) (localSecond - timestamp));
    }

    /** A date without a zone, for reading its fields. */
    static Moment ofDay(long epochDay) {
        return of(epochDay * Gregorian.DAY, ZoneOffset.UTC);
    }

    static long currentTimestamp() {
        return CurrentRender.now().getEpochSecond();
    }

    public long year() {
        return year;
    }

    /** January is 1. */
    public int month() {
        return month;
    }

    public int day() {
        return day;
    }

    public int hour() {
        return secondOfDay / 3600;
    }

    /** The hour from 1 to 12. */
    public int clockHour() {
        return (hour() + 11) % 12 + 1;
    }

    public int minute() {
        return secondOfDay / 60 % 60;
    }

    public int second() {
        return secondOfDay % 60;
    }

    /** Sunday is 0. */
    int weekday() {
        return Gregorian.weekday(epochDay);
    }

    /** Monday is 1 and Sunday 7. */
    int isoWeekday() {
        return (weekday() + 6) % 7 + 1;
    }

    /** 1 January is 0. */
    int dayOfYear() {
        return (int) (epochDay - Gregorian.epochDay(year, 1, 1));
    }

    /** An ISO week belongs to the year of its Thursday. */
    long isoYear() {
        int thursday = day + 4 - isoWeekday();
        if (month == 1 && thursday < 1) {
            return year - 1;
        }
        return month == 12 && thursday > 31 ? year + 1 : year;
    }

    int isoWeek() {
        return (int) (epochDay + 4 - isoWeekday() - Gregorian.epochDay(isoYear(), 1, 1)) / 7 + 1;
    }

    boolean isSummerTime() {
        return zone.getRules().isDaylightSavings(Gregorian.instant(timestamp));
    }

    ZonedDateTime zoned() {
        try {
            return LocalDateTime.ofEpochSecond(timestamp, nano, ZoneOffset.ofTotalSeconds(offset))
                    .atZone(zone);
        } catch (DateTimeException e) {
            throw new SmartyException("the year " + year + " is too far away for a localised format", e);
        }
    }
}
