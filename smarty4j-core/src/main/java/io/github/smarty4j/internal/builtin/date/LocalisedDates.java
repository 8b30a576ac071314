package io.github.smarty4j.internal.builtin.date;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Dates and times in a locale's own style. A format is a style's name or a {@link DateTimeFormatter} pattern. */
public final class LocalisedDates {
    private static final int QUARTER_HOUR = 900;
    private static final List<String> STYLES = List.of("short", "medium", "long", "full");

    private static final Cache<DateStyle, DateTimeFormatter> FORMATTERS =
            Caffeine.newBuilder().maximumSize(512).executor(Runnable::run).build();

    private enum DatePart {
        DATE,
        TIME,
        BOTH
    }

    private record DateStyle(DatePart part, String format, Locale locale) {}

    private LocalisedDates() {}

    /** Prints the date. */
    @SmartyModifier("format_date")
    public static String formatDate(
            @Nullable Object value, @Nullable String format, @Nullable Object locale, Context context) {
        return format(value, DatePart.DATE, format, locale, context);
    }

    /** Prints the time of day. */
    @SmartyModifier("format_time")
    public static String formatTime(
            @Nullable Object value, @Nullable String format, @Nullable Object locale, Context context) {
        return format(value, DatePart.TIME, format, locale, context);
    }

    /** Prints the date and the time. */
    @SmartyModifier("format_datetime")
    public static String formatDatetime(
            @Nullable Object value, @Nullable String format, @Nullable Object locale, Context context) {
        return format(value, DatePart.BOTH, format, locale, context);
    }

    private static String format(
            @Nullable Object value, DatePart part, @Nullable String format, @Nullable Object locale, Context context) {
        if (Moments.isBlank(value)) {
            return "";
        }
        Moment at = Moments.read(value, context);
        if (at == null) {
            throw new SmartyException("'" + Values.string(value) + "' is not a date");
        }
        DateStyle key =
                new DateStyle(part, FormatArguments.format(format, "medium"), FormatArguments.locale(locale, context));
        ZonedDateTime zoned = withKnownZone(at.zoned());
        try {
            return FORMATTERS.get(key, LocalisedDates::formatter).format(zoned);
        } catch (RuntimeException e) {
            // For some bad patterns the JDK throws more than it documents, such as a ClassCastException.
            throw new SmartyException(
                    "'" + key.format() + "' is neither short, medium, long or full nor a date pattern ("
                            + e.getMessage() + ")",
                    e);
        }
    }

    /** The JDK keeps a name for each zone that it prints, and there are very many like {@code GMT+01:02:03}. */
    private static ZonedDateTime withKnownZone(ZonedDateTime time) {
        boolean usual = time.getOffset().getTotalSeconds() % QUARTER_HOUR == 0;
        return usual ? time : time.withZoneSameInstant(time.getZone().normalized());
    }

    private static DateTimeFormatter formatter(DateStyle key) {
        if (!STYLES.contains(key.format())) {
            return DateTimeFormatter.ofPattern(key.format(), key.locale());
        }
        FormatStyle style = FormatStyle.valueOf(key.format().toUpperCase(Locale.ROOT));
        DateTimeFormatter formatter = switch (key.part()) {
            case DATE -> DateTimeFormatter.ofLocalizedDate(style);
            case TIME -> DateTimeFormatter.ofLocalizedTime(style);
            case BOTH -> DateTimeFormatter.ofLocalizedDateTime(style);
        };
        return formatter.withLocale(key.locale());
    }
}
