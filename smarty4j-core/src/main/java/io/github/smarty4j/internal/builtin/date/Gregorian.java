package io.github.smarty4j.internal.builtin.date;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;

/** Calendar arithmetic on plain numbers, because PHP's dates overflow and reach years that java.time refuses. */
final class Gregorian {
    static final int DAY = 86_400;
    static final int DAYS_IN_400_YEARS = 146_097;

    /** From 1 March of the year 0, where leap days fall at the end of a year, to 1 January 1970. */
    static final int DAYS_BEFORE_EPOCH = 719_468;

    /** Some 30 million years: beyond it zone rules give the same answers, and then none. */
    private static final long FARTHEST = 1_000_000_000_000_000L;

    private Gregorian() {}

    /** Days since 1970. A month or day out of range carries over, so 31 April is 1 May. */
    static long epochDay(long year, long month, long day) {
        long marchYear = year + Math.floorDiv(month - 3, 12);
        int marchMonth = Math.floorMod(month - 3, 12);
        int yearOfEra = Math.floorMod(marchYear, 400);
        int dayOfEra = yearOfEra * 365 + yearOfEra / 4 - yearOfEra / 100 + (153 * marchMonth + 2) / 5;
        return Math.floorDiv(marchYear, 400) * DAYS_IN_400_YEARS + dayOfEra + day - 1 - DAYS_BEFORE_EPOCH;
    }

    /** Sunday is 0. */
    static int weekday(long epochDay) {
        return Math.floorMod(epochDay + 4, 7);
    }

    static int daysInMonth(long year, int month) {
        return (int) (epochDay(year, month + 1L, 1) - epochDay(year, month, 1));
    }

    static int offsetAt(long epochSecond, ZoneId zone) {
        if (zone instanceof ZoneOffset fixed) {
            return fixed.getTotalSeconds();
        }
        int steady = SteadyOffsets.around(epochSecond, zone);
        return steady != SteadyOffsets.UNSTEADY
                ? steady
                : zone.getRules().getOffset(instant(epochSecond)).getTotalSeconds();
    }

    /** The timestamp of a wall-clock time. One that a change of offset skips moves forward. */
    static long timestamp(long localSecond, ZoneId zone) {
        if (zone instanceof ZoneOffset fixed) {
            return localSecond - fixed.getTotalSeconds();
        }
        int steady = SteadyOffsets.around(localSecond, zone);
        if (steady != SteadyOffsets.UNSTEADY) {
            return localSecond - steady;
        }
        LocalDateTime local = LocalDateTime.ofEpochSecond(clamp(localSecond), 0, ZoneOffset.UTC);
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        // PHP takes a repeated time as the second of the two east of Greenwich, and as the first elsewhere.
        boolean second = change != null && change.isOverlap() && localSecond >= change.toEpochSecond();
        return localSecond
                - (change != null && second
                                ? change.getOffsetAfter()
                                : zone.getRules().getOffset(local))
                        .getTotalSeconds();
    }

    /** PHP's {@code mktime}, in which the years 0 to 100 stand for 1970 to 2069. */
    static long make(long year, long month, long day, long secondOfDay, ZoneId zone) {
        long fullYear = year < 0 || year > 100 ? year : year + (year < 70 ? 2000 : 1900);
        return timestamp(epochDay(fullYear, month, day) * DAY + secondOfDay, zone);
    }

    /** An instant for asking zone rules. */
    static Instant instant(long epochSecond) {
        return Instant.ofEpochSecond(clamp(epochSecond));
    }

    private static long clamp(long second) {
        return Math.max(-FARTHEST, Math.min(FARTHEST, second));
    }
}
