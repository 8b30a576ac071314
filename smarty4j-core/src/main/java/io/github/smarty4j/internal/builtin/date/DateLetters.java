package io.github.smarty4j.internal.builtin.date;

import io.github.smarty4j.internal.runtime.output.FixedPoint;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.plugin.Context;

/** The formats of PHP's {@code date()}, in which each letter stands for a field. */
final class DateLetters {
    private DateLetters() {}

    static void write(TextSink out, String format, Moment at, DateNames names, Context context) {
        if (format.length() > 64) {
            context.work(format.length());
        }
        append(out, format, at, names);
    }

    private static void append(TextSink out, String format, Moment at, DateNames names) {
        for (int i = 0; i < format.length(); i++) {
            char letter = format.charAt(i);
            switch (letter) {
                case 'd' -> two(out, at.day());
                case 'j' -> out.append(at.day());
                case 'D', 'l' -> out.append(names.day(at.weekday(), letter == 'l'));
                case 'm' -> two(out, at.month());
                case 'n' -> out.append(at.month());
                case 'M', 'F' -> out.append(names.month(at.month(), letter == 'F'));
                case 'Y' -> year(out, at.year(), false);
                case 'H' -> two(out, at.hour());
                case 'G' -> out.append(at.hour());
                case 'h' -> two(out, at.clockHour());
                case 'g' -> out.append(at.clockHour());
                case 'i' -> two(out, at.minute());
                case 's' -> two(out, at.second());
                case 'a' -> out.append(at.hour() < 12 ? "am" : "pm");
                case 'A' -> out.append(at.hour() < 12 ? "AM" : "PM");
                case '\\' -> out.append(++i < format.length() ? format.charAt(i) : '\0');
                default -> {
                    if (letter < 'A') {
                        out.append(letter);
                    } else {
                        appendRare(out, letter, at);
                    }
                }
            }
        }
    }

    private static void appendRare(TextSink out, char letter, Moment at) {
        switch (letter) {
            case 'N' -> out.append(at.isoWeekday());
            case 'w' -> out.append(at.weekday());
            case 'S' -> out.append(ordinalSuffix(at.day()));
            case 'z' -> out.append(at.dayOfYear());
            case 'W' -> two(out, at.isoWeek());
            case 't' -> out.append(Gregorian.daysInMonth(at.year(), at.month()));
            case 'L' -> out.append(Gregorian.daysInMonth(at.year(), 2) - 28);
            case 'o' -> out.append(at.isoYear());
            case 'y' -> two(out, Math.floorMod(at.year(), 100));
            case 'X' -> year(out, at.year(), true);
            case 'x' -> year(out, at.year(), at.year() > 9999);
            case 'B' -> FixedPoint.padded(out, Math.floorMod(at.timestamp + 3600, Gregorian.DAY) * 10 / 864, 3);
            case 'u' -> FixedPoint.padded(out, at.nano / 1000, 6);
            case 'v' -> FixedPoint.padded(out, at.nano / 1_000_000, 3);
            case 'e' -> out.append(ZoneNames.id(at.zone));
            case 'T' -> out.append(ZoneNames.abbreviation(at));
            case 'I' -> out.append(at.isSummerTime() ? 1 : 0);
            case 'O' -> offset(out, at.offset, "");
            case 'P' -> offset(out, at.offset, ":");
            case 'p' -> append(out, ZoneNames.abbreviation(at).equals("UTC") ? "\\Z" : "P", at, DateNames.ENGLISH);
            case 'Z' -> out.append(at.offset);
            case 'U' -> out.append(at.timestamp);
            case 'c' -> append(out, "Y-m-d\\TH:i:sP", at, DateNames.ENGLISH);
            case 'r' -> append(out, "D, d M Y H:i:s O", at, DateNames.ENGLISH);
            default -> out.append(letter);
        }
    }

    private static String ordinalSuffix(int day) {
        return switch (day) {
            case 1, 21, 31 -> "st";
            case 2, 22 -> "nd";
            case 3, 23 -> "rd";
            default -> "th";
        };
    }

    private static void year(TextSink out, long year, boolean signed) {
        if (year < 0 || signed) {
            out.append(year < 0 ? '-' : '+');
        }
        FixedPoint.padded(out, Math.abs(year), 4);
    }

    private static void offset(TextSink out, int seconds, String separator) {
        int minutes = Math.abs(seconds) / 60;
        two(out.append(seconds < 0 ? '-' : '+'), minutes / 60);
        two(out.append(separator), minutes % 60);
    }

    private static void two(TextSink out, int value) {
        FixedPoint.padded(out, value, 2);
    }
}
