package io.github.smarty4j.internal.builtin.date;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.php.CurrentRender;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** {@code date_format}, and PHP's functions for dates and times. */
public final class DateFunctions {
    private DateFunctions() {}

    /** Formats a date by strftime if the format holds a percent sign, and by {@code date()}'s letters if not. */
    @SmartyModifier("date_format")
    public static @Nullable Object dateFormat(
            @Nullable Object value,
            @Nullable Object format,
            @Nullable Object defaultDate,
            @Default("auto") String formatter,
            TextSink out,
            Context context) {
        Moment at = Moments.ofJava(value, context.timeZone());
        if (at == null) {
            boolean blank = Moments.isBlank(value);
            if (blank && !Values.truth(defaultDate)) {
                return CollectedText.NULL;
            }
            at = Moments.lenient(blank ? defaultDate : value, context);
        }
        String pattern = format == null ? "%b %e, %Y" : Values.string(format);
        DateNames names = DateNames.of(context.locale());
        if (formatter.equals("auto") ? pattern.indexOf('%') >= 0 : formatter.equals("strftime")) {
            Strftime.write(out, pattern, at, names, context);
        } else {
            DateLetters.write(out, pattern, at, isForMachines(pattern) ? DateNames.ENGLISH : names, context);
        }
        return null;
    }

    /** The dates of feeds, mail, HTTP and cookies are English in every language. */
    private static boolean isForMachines(String pattern) {
        return pattern.startsWith("D, d M Y H:i:s ")
                || pattern.equals("D, d M y H:i:s O")
                || pattern.equals("l, d-M-Y H:i:s T");
    }

    /** Formats a timestamp, by default the present, in English. */
    @SmartyModifier
    public static @Nullable String date(String format, @Nullable Object timestamp, TextSink out, Context context) {
        DateLetters.write(out, format, moment("date", timestamp, context.timeZone()), DateNames.ENGLISH, context);
        return null;
    }

    /** As {@link #date}, in UTC. */
    @SmartyModifier
    public static @Nullable String gmdate(String format, @Nullable Object timestamp, TextSink out, Context context) {
        DateLetters.write(out, format, moment("gmdate", timestamp, Greenwich.ZONE), DateNames.ENGLISH, context);
        return null;
    }

    /** The timestamp that an English date stands for, or false. */
    @SmartyModifier
    public static Object strtotime(@Nullable Object datetime, @Nullable Object baseTimestamp, Context context) {
        Moment typed = Moments.ofJava(datetime, context.timeZone());
        if (typed != null) {
            return typed.timestamp;
        }
        if (Values.isArray(datetime)) {
            throw new SmartyException("strtotime expects text, but got an array");
        }
        long base = moment("strtotime", baseTimestamp, context.timeZone()).timestamp;
        Long timestamp = Moments.timestamp(Values.string(datetime), base, context);
        return timestamp == null ? (Object) false : timestamp;
    }

    /** The timestamp of a wall-clock time. Parts left out are the present's, and parts out of range carry over. */
    @SmartyModifier
    public static long mktime(
            long hour,
            @Nullable Long minute,
            @Nullable Long second,
            @Nullable Long month,
            @Nullable Long day,
            @Nullable Long year,
            Context context) {
        Moment now = Moment.now(context.timeZone());
        long time = hour * 3600 + or(minute, now.minute()) * 60 + or(second, now.second());
        return Gregorian.make(or(year, now.year()), or(month, now.month()), or(day, now.day()), time, now.zone);
    }

    /** Whether the date exists. */
    @SmartyModifier
    public static boolean checkdate(long month, long day, long year) {
        return year >= 1
                && year <= Short.MAX_VALUE
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Gregorian.daysInMonth(year, (int) month);
    }

    /** Seconds since 1970. */
    @SmartyModifier
    public static long time() {
        return Moment.currentTimestamp();
    }

    /** The present to the microsecond: a float, or the fraction and the whole seconds as text. */
    @SmartyModifier
    public static Object microtime(@Default("false") boolean asFloat) {
        Instant now = CurrentRender.now();
        int micros = now.getNano() / 1000;
        if (asFloat) {
            return now.getEpochSecond() + micros / 1e6;
        }
        return "0." + Integer.toString(1_000_000 + micros).substring(1) + "00 " + now.getEpochSecond();
    }

    private static long or(@Nullable Long given, long otherwise) {
        return given == null ? otherwise : given;
    }

    private static Moment moment(String function, @Nullable Object timestamp, ZoneId zone) {
        if (timestamp == null) {
            return Moment.now(zone);
        }
        if (timestamp instanceof Boolean || Values.numeric(timestamp) != null) {
            return Moment.of(Values.integer(timestamp), zone);
        }
        Moment typed = Moments.ofJava(timestamp, zone);
        if (typed == null) {
            throw new SmartyException(function + " expects a timestamp, but got " + Values.typeName(timestamp));
        }
        return typed;
    }

    private static final class Greenwich {
        static final ZoneId ZONE = ZoneId.of("GMT");
    }
}
