package io.github.smarty4j.internal.builtin.date;

import java.time.ZoneId;

/** Reads the fixed-width dates that databases write, without loading the general parser. */
final class PlainDate {
    static final long NONE = Long.MIN_VALUE;

    private PlainDate() {}

    /** Reads YYYY-MM-DD, alone or with HH:MM or HH:MM:SS, as wall-clock seconds since 1970; else {@link #NONE}. */
    static long localSecond(String text) {
        int length = text.length();
        if ((length != 10 && length != 16 && length != 19) || text.charAt(4) != '-' || text.charAt(7) != '-') {
            return NONE;
        }
        long year = digits(text, 0, 4);
        long month = digits(text, 5, 7);
        long day = digits(text, 8, 10);
        long time = length == 10 ? 0 : secondOfDay(text);
        if ((year | month | day | time) < 0 || month > 12 || day > 31) {
            return NONE;
        }
        return Gregorian.epochDay(year, month, day) * Gregorian.DAY + time;
    }

    private static long secondOfDay(String text) {
        if ((text.charAt(10) != ' ' && text.charAt(10) != 'T') || text.charAt(13) != ':') {
            return -1;
        }
        long hour = digits(text, 11, 13);
        long minute = digits(text, 14, 16);
        long second = text.length() == 16 ? 0 : text.charAt(16) == ':' ? digits(text, 17, 19) : -1;
        boolean valid = (hour | minute | second) >= 0 && hour < 24 && minute < 60 && second < 60;
        return valid ? hour * 3600 + minute * 60 + second : -1;
    }

    /** The timestamp of fourteen digits, YYYYMMDDHHMMSS. */
    static long compact(String text, ZoneId zone) {
        long time = digits(text, 8, 10) * 3600 + digits(text, 10, 12) * 60 + digits(text, 12, 14);
        return Gregorian.make(digits(text, 0, 4), digits(text, 4, 6), digits(text, 6, 8), time, zone);
    }

    /** The value of up to 18 digits, or -1 if anything else is among them. */
    static long digits(String text, int from, int to) {
        long value = 0;
        for (int i = from; i < to; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }
}
