package io.github.smarty4j.internal.builtin.date;

import org.jspecify.annotations.Nullable;

/** The relative part of a written date, such as "last day of next month" or "+3 weekdays". */
final class Shift {
    enum Unit {
        MICROSECOND,
        MILLISECOND,
        SECOND,
        MINUTE,
        HOUR,
        DAY,
        WEEK,
        FORTNIGHT,
        MONTH,
        YEAR,
        WEEKDAY
    }

    /** Which day a weekday's name means. */
    enum WeekdaySearch {
        AFTER_TODAY,
        FROM_TODAY,
        SAME_WEEK
    }

    /** Where in the month counting starts. */
    enum Anchor {
        NONE,
        START,
        END
    }

    WeekdaySearch search = WeekdaySearch.AFTER_TODAY;
    Anchor dayOfMonth = Anchor.NONE;
    Anchor weekdayOfMonth = Anchor.NONE;
    long days;

    private long years;
    private long months;
    private long seconds;
    private long micros;
    private @Nullable Long workingDays;
    private @Nullable Integer weekday;

    void add(long amount, Unit unit) {
        switch (unit) {
            case MICROSECOND -> micros += amount;
            case MILLISECOND -> micros += amount * 1000;
            case SECOND -> seconds += amount;
            case MINUTE -> seconds += amount * 60;
            case HOUR -> seconds += amount * 3600;
            case DAY -> days += amount;
            case WEEK -> days += amount * 7;
            case FORTNIGHT -> days += amount * 14;
            case MONTH -> months += amount;
            case YEAR -> years += amount;
            case WEEKDAY -> {
                workingDays = amount;
                weekdayOfMonth = Anchor.NONE;
            }
        }
    }

    /** Moves to the {@code count}th such weekday; Sunday is 0. */
    void toWeekday(int day, long count, WeekdaySearch how) {
        days += (count > 0 ? count - 1 : count) * 7;
        weekday = day;
        search = how;
    }

    /** A week without a weekday means its Monday. */
    void toWeek(long count) {
        days += count * 7;
        search = WeekdaySearch.SAME_WEEK;
        if (weekday == null) {
            weekday = 1;
        }
    }

    /** "Ago" turns round all that came before it. */
    void reverse() {
        years = -years;
        months = -months;
        days = -days;
        seconds = -seconds;
        if (workingDays != null) {
            workingDays = -workingDays;
        }
        if (weekday != null) {
            weekday = weekday == 0 ? -7 : -weekday;
        }
    }

    /** Moves a wall-clock time, and returns it as seconds since 1970. In PHP even hours ignore a change of offset. */
    long apply(long year, long month, long day, long secondOfDay) {
        boolean inMonth = weekdayOfMonth != Anchor.NONE;
        long start = inMonth
                ? anchored(year, month + months + (weekdayOfMonth == Anchor.END ? 1 : 0), 1)
                : anchored(year, month, day);
        start += Math.floorDiv(secondOfDay, Gregorian.DAY);
        Moment from = Moment.ofDay(weekday == null ? start : start + daysTo(weekday, Gregorian.weekday(start)));
        long time = Math.floorMod(secondOfDay, Gregorian.DAY) + seconds + Math.floorDiv(micros, 1_000_000);
        long epochDay = anchored(from.year() + years, from.month() + (inMonth ? 0 : months), from.day() + days)
                + Math.floorDiv(time, Gregorian.DAY);
        if (workingDays != null && !inMonth) {
            epochDay = plusWorkingDays(epochDay, workingDays);
        }
        return epochDay * Gregorian.DAY + Math.floorMod(time, Gregorian.DAY);
    }

    private long anchored(long year, long month, long day) {
        return switch (dayOfMonth) {
            case NONE -> Gregorian.epochDay(year, month, day);
            case START -> Gregorian.epochDay(year, month, 1);
            case END -> Gregorian.epochDay(year, month + 1, 0);
        };
    }

    private int daysTo(int wanted, int today) {
        if (search == WeekdaySearch.SAME_WEEK) {
            return (wanted == 0 ? 7 : wanted) - (today == 0 ? 7 : today);
        }
        if (wanted < 0) {
            return -wanted - today - 7;
        }
        int ahead = wanted - today;
        return ahead < 0 || (ahead == 0 && days >= 0 && search == WeekdaySearch.AFTER_TODAY) ? ahead + 7 : ahead;
    }

    private static long plusWorkingDays(long epochDay, long count) {
        int sinceMonday = (Gregorian.weekday(epochDay) + 6) % 7;
        // From a weekend, counting forward starts at Friday and any other count at Monday.
        long target = count + (sinceMonday < 5 ? sinceMonday : count > 0 ? 4 : 5);
        return epochDay - sinceMonday + Math.floorDiv(target, 5) * 7 + Math.floorMod(target, 5);
    }
}
