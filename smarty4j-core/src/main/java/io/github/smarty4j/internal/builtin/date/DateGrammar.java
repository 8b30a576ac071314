package io.github.smarty4j.internal.builtin.date;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Every phrase that {@code strtotime} knows. The longest that fits wins, and of equally long ones the first. */
final class DateGrammar {
    /** What a phrase does to the date being read. */
    enum Meaning {
        YESTERDAY,
        TOMORROW,
        NOON,
        MIDNIGHT,
        NOTHING,
        TIMESTAMP,
        FIRST_DAY,
        LAST_DAY,
        BACK_OF,
        FRONT_OF,
        WEEKDAY_OF_MONTH,
        TIME,
        TIME_OR_YEAR,
        DATE,
        MONTH_AND_YEAR,
        DATE_AND_TIME,
        DAY_OF_YEAR,
        ISO_WEEK,
        YEAR,
        AGO,
        WEEKDAY,
        WEEK,
        RELATIVE_WORD,
        RELATIVE_NUMBER,
        ZONE
    }

    record Phrase(Meaning meaning, DateShape shape) {}

    /**
     * A line is a meaning and its shapes, parted by {@code |}. A name in braces stands for each of its {@link #CHOICES}.
     */
    private static final String TABLE = """
            YESTERDAY 'yesterday'
            NOTHING 'now'
            NOON 'noon'
            MIDNIGHT 'midnight' | 'today'
            TOMORROW 'tomorrow'
            TIMESTAMP [@] SIGN? SECONDS | [@] SIGN? SECONDS [.] FRACTION?
            FIRST_DAY 'first_day_of'
            LAST_DAY 'last_day_of'
            BACK_OF 'back_of_' HOUR | 'back_of_' HOUR [_]* MERIDIAN BREAK
            FRONT_OF 'front_of_' HOUR | 'front_of_' HOUR [_]* MERIDIAN BREAK
            WEEKDAY_OF_MONTH {count} [_]+ WEEKDAY [_]+ 'of'
            TIME HOUR12 [_]* MERIDIAN BREAK | {time12} | HOUR12 [:] MINUTE2 [:] SECOND2 [:.] {digits} MERIDIAN BREAK
            TIME 't' HOUR | {time24} | 't'? HOUR [:.] MINUTE [:.] SECOND [.] {digits}
            TIME_OR_YEAR 't'? HOUR2 MINUTE2
            TIME 't'? HOUR2 MINUTE2 SECOND2
            DATE MONTH [/] {day} | MONTH [/] {day} [/] YEAR
            DATE SIGN? YEAR4 [-] MONTH2 [-] DAY2 | YEAR4 [/] MONTH2 [/] DAY2 [/]? | YEAR4 [/] MONTH [/] {day}
            DATE YEAR2 [-] MONTH2 [-] DAY2 | SIGN LONG_YEAR [-] MONTH2 [-] DAY2
            MONTH_AND_YEAR YEAR4 [-] MONTH
            DATE YEAR [-] MONTH [-] {day} | {day} [_.-]* MONTH_NAME [_.-]* YEAR
            DATE {day} [.\t-] MONTH [.-] YEAR4 | {day} [.\t] MONTH [.] YEAR2
            MONTH_AND_YEAR MONTH_NAME [_.-]* YEAR4 | YEAR4 [_.-]* MONTH_NAME
            DATE {month_day} YEAR | {month_day} | MONTH_NAME [_.-]* {day} END | {day} [_.-]* MONTH_NAME
            DATE YEAR4 MONTH2 DAY2
            DATE_AND_TIME YEAR4 MONTH2 DAY2 'T' HOUR [:] MINUTE2 [:] SECOND2 | YEAR4 MONTH2 DAY2 't' HOUR MINUTE2 SECOND2
            DATE_AND_TIME {soap} | {soap} {offset}
            DATE_AND_TIME YEAR4 [-] MONTH [-] {day} 'T' HOUR [:] MINUTE [:] SECOND
            DATE_AND_TIME YEAR4 [:] MONTH2 [:] DAY2 '_' HOUR2 [:] MINUTE2 [:] SECOND2
            DAY_OF_YEAR YEAR4 [.-]? DAY_OF_YEAR
            ISO_WEEK YEAR4 [-]? 'W' ISO_WEEK [-]? ISO_DAY | YEAR4 [-]? 'W' ISO_WEEK
            DATE MONTH_ABBREVIATION [-] DAY2 [-] YEAR | YEAR [-] MONTH_ABBREVIATION [-] DAY2
            DATE_AND_TIME {day} [/] MONTH_ABBREVIATION [/] YEAR4 [:] HOUR2 [:] MINUTE2 [:] SECOND2 [_]+ {offset}
            YEAR YEAR4
            AGO 'ago'
            WEEKDAY WEEKDAY | 'weekday' [sS]?
            WEEK DIRECTION [_]+ 'week'
            RELATIVE_WORD {count} [_]+ {unit}
            DATE MONTH_WORD
            ZONE {offset} | [(]? ZONE_NAME [)]?
            DATE_AND_TIME {month_day} {time12} | {month_day} {time24}
            RELATIVE_NUMBER SIGNS? [_]* AMOUNT [_]* {unit} | SIGNS? [_]* AMOUNT [_]* 'week'
            """;

    private static final Map<String, String> CHOICES = Map.of(
            "{day}", "DAY TH?",
            "{digits}", "[0123456789]+",
            "{count}", "ORDINAL | DIRECTION",
            "{unit}", "UNIT | WEEKDAY",
            "{month_day}", "MONTH_NAME [_.-]* DAY [,.stndrh_]+ | MONTH_NAME [_.-]* DAY TH [,._]+",
            "{time12}", "HOUR12 [:.] MINUTE2 [_]* MERIDIAN BREAK | HOUR12 [:.] MINUTE [:.] SECOND2 [_]* MERIDIAN BREAK",
            "{time24}", "'t'? HOUR [:.] MINUTE | 't'? HOUR [:.] MINUTE [:.] SECOND",
            "{soap}", "YEAR4 [-] MONTH2 [-] DAY2 'T' HOUR2 [:] MINUTE2 [:] SECOND2 [.] {digits}",
            "{offset}",
                    "'GMT'? SIGN ZONE_HOUR | 'GMT'? SIGN ZONE_HOUR [:] ZONE_MINUTE | 'GMT'? SIGN ZONE_HOUR ZONE_MINUTE2"
                            + " | 'GMT'? SIGN ZONE_HOUR2 ZONE_MINUTE2 ZONE_SECOND2"
                            + " | 'GMT'? SIGN ZONE_HOUR2 [:] ZONE_MINUTE2 [:] ZONE_SECOND2");

    static final List<Phrase> PHRASES = phrases();

    private DateGrammar() {}

    private static List<Phrase> phrases() {
        List<Phrase> phrases = new ArrayList<>();
        TABLE.lines().forEach(line -> {
            int space = line.indexOf(' ');
            for (String shape : alternatives(line.substring(space + 1))) {
                expand(Meaning.valueOf(line.substring(0, space)), shape, phrases);
            }
        });
        return List.copyOf(phrases);
    }

    private static void expand(Meaning meaning, String shape, List<Phrase> phrases) {
        int open = shape.indexOf('{');
        if (open < 0) {
            phrases.add(new Phrase(meaning, new DateShape(shape)));
            return;
        }
        int close = shape.indexOf('}') + 1;
        for (String choice : alternatives(Objects.requireNonNull(CHOICES.get(shape.substring(open, close))))) {
            expand(meaning, shape.substring(0, open) + choice + shape.substring(close), phrases);
        }
    }

    private static List<String> alternatives(String shapes) {
        return Arrays.stream(shapes.split("\\|", -1)).map(String::strip).toList();
    }
}
