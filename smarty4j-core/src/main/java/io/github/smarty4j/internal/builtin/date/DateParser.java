package io.github.smarty4j.internal.builtin.date;

import io.github.smarty4j.internal.builtin.date.DateGrammar.Meaning;
import io.github.smarty4j.internal.builtin.date.DateGrammar.Phrase;
import io.github.smarty4j.internal.builtin.date.DateShape.Match;
import io.github.smarty4j.internal.builtin.date.Shift.Anchor;
import io.github.smarty4j.internal.builtin.date.Shift.Unit;
import io.github.smarty4j.internal.builtin.date.Shift.WeekdaySearch;
import io.github.smarty4j.internal.builtin.date.Symbol.DateField;
import io.github.smarty4j.plugin.Context;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** PHP's {@code strtotime}: reads phrase after phrase, each changing a part of the base date. */
final class DateParser {
    private static final List<Unit> UNITS = List.of(Unit.values());
    private static final String SEPARATORS = " \t\n,.\0";
    private static final String WHITE_SPACE = " \t\n\r\f\u000b";

    private final String text;
    private final Shift shift = new Shift();
    private long year;
    private long month;
    private long day;
    private long secondOfDay = DateShape.UNSET;
    private ZoneId zone;
    private int offset;
    private int dates;
    private int times;
    private int zones;
    private boolean valid = true;

    private DateParser(String text, Moment base) {
        this.text = text;
        year = base.year();
        month = base.month();
        day = base.day();
        zone = base.zone;
    }

    /** The timestamp, or null if the text is no date. */
    static @Nullable Long parse(String text, Moment base, Context context) {
        int start = 0;
        int end = text.length();
        while (start < end && WHITE_SPACE.indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        while (start < end && WHITE_SPACE.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        DateParser parser = new DateParser(text.substring(start, end), base);
        return !text.isEmpty() && parser.read(context) ? parser.timestamp(base) : null;
    }

    private boolean read(Context context) {
        int position = 0;
        Match trial = new Match(0);
        while (valid && position < text.length()) {
            if (SEPARATORS.indexOf(text.charAt(position)) >= 0) {
                position++;
                continue;
            }
            context.work(DateGrammar.PHRASES.size());
            Match best = new Match(position);
            Meaning meaning = null;
            for (Phrase phrase : DateGrammar.PHRASES) {
                int before = best.end;
                phrase.shape().match(text, position, trial, best);
                meaning = best.end > before ? phrase.meaning() : meaning;
            }
            if (meaning == null) {
                return false;
            }
            apply(meaning, best);
            position = best.end;
        }
        return valid;
    }

    private long timestamp(Moment base) {
        long time = secondOfDay;
        if (time == DateShape.UNSET) {
            time = dates > 0 ? 0 : base.hour() * 3600L + base.minute() * 60L + base.second();
        }
        return Gregorian.timestamp(shift.apply(year, month, day, time), zone) - offset;
    }

    private void apply(Meaning meaning, Match match) {
        switch (meaning) {
            case NOTHING -> {}
            case MIDNIGHT -> resetTime();
            case YESTERDAY, TOMORROW -> {
                resetTime();
                shift.days = meaning == Meaning.TOMORROW ? 1 : -1;
            }
            case NOON -> {
                resetTime();
                setTime(12 * 3600);
            }
            case TIMESTAMP -> setTimestamp(match);
            case FIRST_DAY -> shift.dayOfMonth = Anchor.START;
            case LAST_DAY -> shift.dayOfMonth = Anchor.END;
            case BACK_OF, FRONT_OF -> {
                resetTime();
                setTime(secondOfDay(match) + (meaning == Meaning.BACK_OF ? 900 : -900));
            }
            case WEEKDAY_OF_MONTH -> {
                long count = match.get(DateField.AMOUNT);
                resetTime();
                shift.weekdayOfMonth = count > 0 ? Anchor.START : Anchor.END;
                shift.toWeekday(
                        (int) match.get(DateField.WEEKDAY),
                        count,
                        count >= 0 ? WeekdaySearch.FROM_TODAY : WeekdaySearch.AFTER_TODAY);
            }
            case TIME -> setTime(secondOfDay(match));
            case TIME_OR_YEAR -> setTimeOrYear(match);
            case DATE -> setDate(match, day);
            case MONTH_AND_YEAR -> setDate(match, 1);
            case DATE_AND_TIME -> {
                setDate(match, day);
                setTime(secondOfDay(match));
                if (match.has(DateField.ZONE_HOUR)) {
                    setOffset(match);
                }
            }
            case DAY_OF_YEAR -> {
                setDate(match, 1);
                month = 1;
            }
            case ISO_WEEK -> setIsoWeek(match);
            case YEAR -> year = match.get(DateField.YEAR);
            case AGO -> shift.reverse();
            case WEEKDAY -> {
                resetTime();
                WeekdaySearch search =
                        shift.search == WeekdaySearch.SAME_WEEK ? WeekdaySearch.SAME_WEEK : WeekdaySearch.FROM_TODAY;
                shift.toWeekday((int) match.get(DateField.WEEKDAY, 1), 0, search);
            }
            case WEEK -> shift.toWeek(match.get(DateField.AMOUNT));
            case RELATIVE_WORD, RELATIVE_NUMBER -> addRelative(match, meaning == Meaning.RELATIVE_WORD);
            case ZONE -> setZone(match);
        }
    }

    private void addRelative(Match match, boolean inWords) {
        long amount = match.signed(DateField.AMOUNT);
        Unit unit = match.has(DateField.WEEKDAY) ? null : unit(match);
        if (inWords && (unit == null || unit == Unit.WEEKDAY)) {
            resetTime();
        }
        if (unit != null) {
            shift.add(amount, unit);
        } else {
            WeekdaySearch search = inWords && amount != 0 ? WeekdaySearch.AFTER_TODAY : WeekdaySearch.FROM_TODAY;
            shift.toWeekday((int) match.get(DateField.WEEKDAY), amount, search);
        }
    }

    /** Only "week" has no symbol, because it may not follow an ordinal. */
    private static Unit unit(Match match) {
        return match.has(DateField.UNIT) ? UNITS.get((int) match.get(DateField.UNIT)) : Unit.WEEK;
    }

    private void resetTime() {
        secondOfDay = 0;
        times = 0;
    }

    private void setTime(long seconds) {
        valid &= times++ == 0;
        secondOfDay = seconds;
    }

    /** Four digits are a time, or a year once there is a time. */
    private void setTimeOrYear(Match match) {
        if (times == 1) {
            year = match.get(DateField.HOUR) * 100 + match.get(DateField.MINUTE);
            times++;
        } else {
            setTime(secondOfDay(match));
        }
    }

    private static long secondOfDay(Match match) {
        long hour = match.get(DateField.HOUR);
        if (match.has(DateField.MERIDIAN)) {
            hour = (hour == 12 ? 0 : hour) + 12 * match.get(DateField.MERIDIAN);
        }
        return hour * 3600 + match.get(DateField.MINUTE, 0) * 60 + match.get(DateField.SECOND, 0);
    }

    private void setDate(Match match, long defaultDay) {
        valid &= dates++ == 0;
        if (match.has(DateField.YEAR)) {
            year = match.has(DateField.ZONE_HOUR) ? match.get(DateField.YEAR) : match.signed(DateField.YEAR);
        }
        month = match.get(DateField.MONTH, month);
        day = match.get(DateField.DAY, defaultDay);
    }

    private void setIsoWeek(Match match) {
        setDate(match, 1);
        month = 1;
        // 4 January is always in the first week.
        int fourthSinceMonday = (Gregorian.weekday(Gregorian.epochDay(year, 1, 4)) + 6) % 7;
        shift.days =
                3 - fourthSinceMonday + (match.get(DateField.AMOUNT) - 1) * 7 + match.get(DateField.WEEKDAY, 1) - 1;
    }

    private void setTimestamp(Match match) {
        resetTime();
        dates = 0;
        if (isFirstZone()) {
            year = 1970;
            month = 1;
            day = 1;
            zone = ZoneOffset.UTC;
            shift.add(match.signed(DateField.AMOUNT), Unit.SECOND);
            if (match.has(DateField.FRACTION) && match.signed(DateField.FRACTION) < 0) {
                shift.add(-1, Unit.SECOND);
            }
        }
    }

    private void setZone(Match match) {
        if (!isFirstZone()) {
            return;
        }
        if (match.has(DateField.ZONE_NAME)) {
            int end = text.charAt(match.end - 1) == ')' ? match.end - 1 : match.end;
            ZoneId named = ZoneNames.find(text.substring((int) match.get(DateField.ZONE_NAME), end));
            valid &= named != null;
            zone = named != null ? named : zone;
            offset = 0;
        } else {
            setOffset(match);
        }
    }

    /** The offset is held apart from the zone, as a ZoneOffset stops at 18 hours. */
    private void setOffset(Match match) {
        long minutes = match.get(DateField.ZONE_HOUR) * 60 + match.get(DateField.ZONE_MINUTE, 0);
        offset = (int) (match.get(DateField.SIGN) * (minutes * 60 + match.get(DateField.ZONE_SECOND, 0)));
        zone = ZoneOffset.UTC;
    }

    /** A second zone is ignored, as in "+0100 (CET)", and a third is an error. */
    private boolean isFirstZone() {
        valid &= zones < 2;
        return zones++ == 0;
    }
}
