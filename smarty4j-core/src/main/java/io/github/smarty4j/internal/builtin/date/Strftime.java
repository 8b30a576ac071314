package io.github.smarty4j.internal.builtin.date;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.FixedPoint;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.plugin.Context;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;

/** The formats of C's {@code strftime}, with the flags and widths that PHP has from the GNU library. */
public final class Strftime {
    /** PHP gives up at about this length too. */
    private static final int LONGEST = 8192;

    private static final String AFTER_E = "cCnpPrRstTuxXyYzZ%";
    private static final String NOT_AFTER_O = "aAcDFxXY";

    private final TextSink out;
    private final Context context;
    private final Moment at;
    private final DateNames names;

    private int length;

    // How the conversion being printed is written.
    private char padding;
    private int width;
    private boolean upper;
    private boolean swapCase;
    private char variant;

    private Strftime(TextSink out, Moment at, DateNames names, Context context) {
        this.out = out;
        this.at = at;
        this.names = names;
        this.context = context;
    }

    static void write(TextSink out, String format, Moment at, DateNames names, Context context) {
        new Strftime(out, at, names, context).append(format);
    }

    private static String format(String format, Moment at, DateNames names, Context context) {
        TextSink out = BuiltInContext.of(context).collectedText();
        write(out, format, at, names, context);
        return CollectedText.text(out);
    }

    /** Formats the first of a month in the year 2000, naming it as a list of months would. */
    public static String month(String format, int month, Context context) {
        DateNames names = DateNames.of(context.locale());
        if (format.equals("%B") || format.equals("%b")) {
            return names.loneMonth(month, format.equals("%B"));
        }
        ZoneId zone = context.timeZone();
        return format(format, Moment.of(Gregorian.make(2000, month, 1, 0, zone), zone), names, context);
    }

    private void append(String format) {
        int i = 0;
        while (i < format.length()) {
            char c = format.charAt(i);
            if (c != '%') {
                out.append(c);
                length++;
                i++;
                continue;
            }
            int letter = readOptions(format, i + 1);
            int end = Math.min(letter + 1, format.length());
            if (letter == end || !convert(format.charAt(letter))) {
                text(format.substring(i, end));
            }
            if (length > LONGEST) {
                throw new SmartyException("a strftime format may print at most " + LONGEST + " characters");
            }
            i = end;
        }
    }

    /** Reads flags, a width and E or O, and returns where the conversion's letter is. */
    private int readOptions(String format, int from) {
        padding = 0;
        width = 0;
        upper = false;
        swapCase = false;
        variant = 0;
        for (int i = from; i < format.length(); i++) {
            char c = format.charAt(i);
            if (c >= 'a') {
                return i;
            } else if (c == 'E' || c == 'O') {
                variant = c;
                return i + 1;
            } else if (c >= (width == 0 ? '1' : '0') && c <= '9') {
                width = Math.min(LONGEST + 1, width * 10 + c - '0');
            } else if (width > 0) {
                return i;
            } else if (c == '-' || c == '_' || c == '0') {
                padding = c;
            } else if (c == '^') {
                upper = true;
            } else if (c == '#') {
                swapCase = true;
            } else {
                return i;
            }
        }
        return format.length();
    }

    private boolean convert(char letter) {
        if (variant != 0 && (variant == 'E' ? AFTER_E.indexOf(letter) < 0 : NOT_AFTER_O.indexOf(letter) >= 0)) {
            return false;
        }
        switch (letter) {
            case 'a', 'A' -> name(names.day(at.weekday(), letter == 'A'));
            case 'b', 'h', 'B' ->
                name(
                        variant == 'O'
                                ? names.loneMonth(at.month(), letter == 'B')
                                : names.month(at.month(), letter == 'B'));
            case 'd' -> number(at.day(), 2, '0');
            case 'e' -> number(at.day(), 2, '_');
            case 'm' -> number(at.month(), 2, '0');
            case 'Y' -> number(at.year(), 1, '0');
            case 'H' -> number(at.hour(), 2, '0');
            case 'M' -> number(at.minute(), 2, '0');
            case 'S' -> number(at.second(), 2, '0');
            default -> {
                return convertRare(letter);
            }
        }
        return true;
    }

    private boolean convertRare(char letter) {
        switch (letter) {
            case 'y' -> number(Math.floorMod(at.year(), 100), 2, '0');
            case 'C' -> number(Math.floorDiv(at.year(), 100), 1, '0');
            case 'G' -> number(at.isoYear(), 1, '0');
            case 'g' -> number(Math.floorMod(at.isoYear(), 100), 2, '0');
            case 'j' -> number(at.dayOfYear() + 1L, 3, '0');
            case 'u' -> number(at.isoWeekday(), 1, '0');
            case 'w' -> number(at.weekday(), 1, '0');
            case 'U' -> number((at.dayOfYear() + 7 - at.weekday()) / 7, 2, '0');
            case 'W' -> number((at.dayOfYear() + 8 - at.isoWeekday()) / 7, 2, '0');
            case 'V' -> number(at.isoWeek(), 2, '0');
            case 'k' -> number(at.hour(), 2, '_');
            case 'I' -> number(at.clockHour(), 2, '0');
            case 'l' -> number(at.clockHour(), 2, '_');
            case 's' -> text(Long.toString(at.timestamp));
            case 'p', 'P' -> capitals(at.hour() < 12 ? "AM" : "PM", swapCase || letter == 'P');
            case 'Z' -> capitals(ZoneNames.abbreviation(at), swapCase);
            case 'z' -> {
                int minutes = Math.abs(at.offset) / 60;
                text(at.offset < 0 ? "-" : "+");
                number(minutes / 60 * 100L + minutes % 60, 4, '0');
            }
            case 'D' -> nested("%m/%d/%y");
            case 'F' -> nested("%Y-%m-%d");
            case 'R' -> nested("%H:%M");
            case 'T' -> nested("%H:%M:%S");
            case 'r' -> nested("%I:%M:%S %p");
            case 'c', 'x', 'X' -> preferred(letter);
            case 'n' -> text("\n");
            case 't' -> text("\t");
            case '%' -> text("%");
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The locale's own way to write a date, a time or both. */
    private void preferred(char letter) {
        if (names.isEnglish()) {
            nested(letter == 'c' ? "%a %b %e %H:%M:%S %Y" : letter == 'x' ? "%m/%d/%y" : "%H:%M:%S");
            return;
        }
        DateTimeFormatter formatter = switch (letter) {
            case 'c' -> DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM);
            case 'x' -> DateTimeFormatter.ofLocalizedDate(FormatStyle.SHORT);
            default -> DateTimeFormatter.ofLocalizedTime(FormatStyle.MEDIUM);
        };
        text(formatter.withLocale(names.locale).format(at.zoned()));
    }

    private void nested(String format) {
        if (width == 0 && !upper) {
            append(format);
        } else {
            text(format(format, at, names, context));
        }
    }

    private void name(String name) {
        upper |= swapCase;
        text(name);
    }

    private void capitals(String text, boolean lower) {
        upper = false;
        text(lower ? text.toLowerCase(Locale.ROOT) : text);
    }

    private void text(String text) {
        fill(padding == '0' ? '0' : ' ', width - text.length());
        out.append(upper ? text.toUpperCase(names.locale) : text);
        length += text.length();
    }

    private void number(long value, int digits, char usualPadding) {
        char style = padding == 0 ? usualPadding : padding;
        if (width == 0 && value >= 0 && (style == '0' || (digits == 2 && value >= 10))) {
            FixedPoint.padded(out, value, digits);
            length += digits;
            return;
        }
        int needed = value < 0 ? 2 : 1;
        for (long rest = value / 10; rest != 0; rest /= 10) {
            needed++;
        }
        length += needed;
        int missing = (style == '-' ? width : Math.max(width, digits)) - needed;
        if (style == '0' && value < 0) {
            out.append('-');
            fill('0', missing);
            out.append(-value);
        } else {
            fill(style == '0' ? '0' : ' ', missing);
            out.append(value);
        }
    }

    private void fill(char c, int count) {
        for (int i = 0; i < count; i++, length++) {
            out.append(c);
        }
    }
}
