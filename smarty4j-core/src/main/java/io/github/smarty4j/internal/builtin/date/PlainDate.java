package io.github.smarty4j.internal.builtin.date;

import java.time.ZoneId;

/** Reads the fixed-width dates of databases and ISO 8601, without loading the general parser. */
final class PlainDate {
    static final long NONE = Long.MIN_VALUE;

    private static final int SECONDS_END = "YYYY-MM-DD HH:MM:SS".length();

    private PlainDate() {}

    /** Reads YYYY-MM-DD, alone, with HH:MM, or with HH:MM:SS and perhaps a fraction and an offset; else NONE. */
    static long timestamp(String text, ZoneId zone) {
        int length = text.length();
        if ((length != 10 && length != 16 && length < SECONDS_END) || text.charAt(4) != '-' || text.charAt(7) != '-') {
            return NONE;
        }
        long year = digits(text, 0, 4);
        long month = digits(text, 5, 7);
        long day = digits(text, 8, 10);
        long time = length == 10 ? 0 : secondOfDay(text);
        if ((year | month | day | time) < 0 || month > 12 || day > 31) {
            return NONE;
        }
        long local = Gregorian.epochDay(year, month, day) * Gregorian.DAY + time;
        int end = length > SECONDS_END ? afterFraction(text) : length;
        return end == length ? Gregorian.timestamp(local, zone) : withOffset(local, text, end);
    }

    private static long secondOfDay(String text) {
        if (text.charAt(10) != ' ' && text.charAt(10) != 'T') {
            return -1;
        }
        long time = hoursAndMinutes(text, 11);
        long second = text.length() == 16 ? 0 : text.charAt(16) == ':' ? digits(text, 17, SECONDS_END) : -1;
        return (time | second) >= 0 && second < 60 ? time + second : -1;
    }

    private static long hoursAndMinutes(String text, int from) {
        long hour = digits(text, from, from + 2);
        long minute = digits(text, from + 3, from + 5);
        boolean valid = (hour | minute) >= 0 && hour < 24 && minute < 60 && text.charAt(from + 2) == ':';
        return valid ? hour * 3600 + minute * 60 : -1;
    }

    private static int afterFraction(String text) {
        int end = SECONDS_END + 1;
        while (end < text.length() && digits(text, end, end + 1) >= 0) {
            end++;
        }
        return text.charAt(SECONDS_END) == '.' ? end : SECONDS_END;
    }

    private static long withOffset(long local, String text, int from) {
        char sign = text.charAt(from);
        if (sign == 'Z' && from + 1 == text.length()) {
            return local;
        }
        long offset = (sign == '+' || sign == '-') && from + 6 == text.length() ? hoursAndMinutes(text, from + 1) : -1;
        return offset < 0 ? NONE : local - (sign == '+' ? offset : -offset);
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
