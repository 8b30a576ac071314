package io.github.smarty4j.internal.builtin.date;

import java.util.Arrays;

/** The smallest parts of a written date. Each reads text at a position and offers every way it could end. */
enum Symbol {
    HOUR(DateField.HOUR, 1, 2, 0, 24),
    HOUR2(DateField.HOUR, 2, 2, 0, 24),
    HOUR12(DateField.HOUR, 1, 2, 1, 12),
    MINUTE(DateField.MINUTE, 1, 2, 0, 59),
    MINUTE2(DateField.MINUTE, 2, 2, 0, 59),
    SECOND(DateField.SECOND, 1, 2, 0, 60),
    SECOND2(DateField.SECOND, 2, 2, 0, 60),
    MONTH(DateField.MONTH, 1, 2, 0, 12),
    MONTH2(DateField.MONTH, 2, 2, 0, 12),
    DAY(DateField.DAY, 1, 2, 0, 31),
    DAY2(DateField.DAY, 2, 2, 0, 31),
    DAY_OF_YEAR(DateField.DAY, 3, 3, 1, 366),
    ISO_WEEK(DateField.AMOUNT, 2, 2, 1, 53),
    ISO_DAY(DateField.WEEKDAY, 1, 1, 0, 7),
    YEAR(DateField.YEAR, 1, 4, 0, 9999),
    YEAR2(DateField.YEAR, 2, 2, 0, 99),
    YEAR4(DateField.YEAR, 4, 4, 0, 9999),
    LONG_YEAR(DateField.YEAR, 5, 18, 0, Long.MAX_VALUE),
    AMOUNT(DateField.AMOUNT, 1, 13, 0, Long.MAX_VALUE),
    SECONDS(DateField.AMOUNT, 1, 18, 0, Long.MAX_VALUE),
    FRACTION(DateField.FRACTION, 1, 6, 0, 999_999),
    ZONE_HOUR(DateField.ZONE_HOUR, 1, 2, 0, 24),
    ZONE_HOUR2(DateField.ZONE_HOUR, 2, 2, 0, 24),
    ZONE_MINUTE(DateField.ZONE_MINUTE, 1, 2, 0, 59),
    ZONE_MINUTE2(DateField.ZONE_MINUTE, 2, 2, 0, 59),
    ZONE_SECOND2(DateField.ZONE_SECOND, 2, 2, 0, 60),

    MONTH_NAME(
            DateField.MONTH,
            1,
            "january,jan,I february,feb,II march,mar,III april,apr,IV may,V june,jun,VI july,jul,VII august,aug,VIII"
                    + " september,sept,sep,IX october,oct,X november,nov,XI december,dec,XII"),
    MONTH_WORD(
            DateField.MONTH,
            1,
            "january,jan february,feb march,mar april,apr may june,jun july,jul august,aug september,sept,sep"
                    + " october,oct november,nov december,dec"),
    MONTH_ABBREVIATION(DateField.MONTH, 1, "jan feb mar apr may jun jul aug sept,sep oct nov dec"),
    WEEKDAY(
            DateField.WEEKDAY,
            0,
            "sunday,sun monday,mon tuesday,tue wednesday,wed thursday,thu friday,fri saturday,sat"),
    ORDINAL(
            DateField.AMOUNT,
            1,
            "first second third fourth fifth sixth seventh eighth,eight ninth tenth eleventh twelfth"),
    DIRECTION(DateField.AMOUNT, -1, "last,previous this next"),
    /** In the order of {@link Shift.Unit}. */
    UNIT(
            DateField.UNIT,
            0,
            "microseconds,microsecond,usecs,usec,µsecs,µsec,µs milliseconds,millisecond,msecs,msec,ms"
                    + " seconds,second,secs,sec minutes,minute,mins,min hours,hour days,day weeks"
                    + " fortnights,fortnight,forthnights,forthnight months,month years,year weekdays,weekday"),
    MERIDIAN(DateField.MERIDIAN, 0, "a.m.,a.m,am.,am p.m.,p.m,pm.,pm");

    /** What a symbol's value means. */
    enum DateField {
        YEAR,
        MONTH,
        DAY,
        HOUR,
        MINUTE,
        SECOND,
        FRACTION,
        MERIDIAN,
        WEEKDAY,
        AMOUNT,
        UNIT,
        SIGN,
        ZONE_HOUR,
        ZONE_MINUTE,
        ZONE_SECOND,
        ZONE_NAME
    }

    /** Takes one reading of a symbol. */
    @FunctionalInterface
    interface Reading {
        void accept(int end, long value);
    }

    final DateField slot;
    private final int fewestDigits;
    private final int mostDigits;
    private final long least;
    private final long most;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed after construction.
    private final String[][] spellings;

    Symbol(DateField slot, int fewestDigits, int mostDigits, long least, long most) {
        this.slot = slot;
        this.fewestDigits = fewestDigits;
        this.mostDigits = mostDigits;
        this.least = least;
        this.most = most;
        this.spellings = new String[0][];
    }

    /** Spaces part the values, counted from {@code least}, and commas the spellings of one. */
    Symbol(DateField slot, long least, String words) {
        this.slot = slot;
        this.fewestDigits = 0;
        this.mostDigits = 0;
        this.least = least;
        this.most = 0;
        this.spellings = Arrays.stream(words.split(" ", -1))
                .map(value -> value.split(",", -1))
                .toArray(String[][]::new);
    }

    void read(String text, int from, Reading reading) {
        if (mostDigits > 0) {
            readNumber(text, from, reading);
        } else if (from < text.length() && text.charAt(from) >= 'A') {
            readWord(text, from, reading);
        }
    }

    private void readNumber(String text, int from, Reading reading) {
        int end = from;
        while (end < text.length() && end - from < mostDigits && PlainDate.digits(text, end, end + 1) >= 0) {
            end++;
        }
        for (; end - from >= fewestDigits; end--) {
            long value = PlainDate.digits(text, from, end);
            if (value >= least && value <= most) {
                boolean twoDigitYear = slot == DateField.YEAR && end - from < 4 && value < 100;
                reading.accept(end, twoDigitYear ? value + (value < 70 ? 2000 : 1900) : value);
            }
        }
    }

    private void readWord(String text, int from, Reading reading) {
        for (int i = 0; i < spellings.length; i++) {
            for (String word : spellings[i]) {
                if (DateShape.startsWith(text, from, word)) {
                    reading.accept(from + word.length(), least + i);
                }
            }
        }
    }
}
