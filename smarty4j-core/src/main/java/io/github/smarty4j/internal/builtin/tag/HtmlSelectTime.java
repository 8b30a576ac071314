package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.builtin.data.ArrayArguments;
import io.github.smarty4j.internal.builtin.date.Moment;
import io.github.smarty4j.internal.builtin.date.Moments;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code {html_select_time}}. */
public final class HtmlSelectTime {
    private static final List<String> FIELDS = List.of("hour", "minute", "second", "meridian");
    private static final Set<String> KNOWN = Set.of(
            "display_hours",
            "display_minutes",
            "display_seconds",
            "display_meridian",
            "use_24_hours",
            "minute_interval",
            "second_interval",
            "hour_format",
            "hour_value_format",
            "minute_format",
            "minute_value_format",
            "second_format",
            "second_value_format");

    private final TagAttributes attributes;
    private final SelectFields fields;
    private final @Nullable Moment time;

    private HtmlSelectTime(TagAttributes attributes, Context context) {
        this.attributes = attributes;
        fields = new SelectFields(attributes, context, "Time_", FIELDS, KNOWN);
        time = selected(attributes, fields, context);
    }

    /** Prints selects for an hour, a minute, a second and, on a 12-hour clock, the half of the day. */
    @SmartyFunction("html_select_time")
    public static Markup htmlSelectTime(Map<String, @Nullable Object> params, Context context) {
        return new HtmlSelectTime(new TagAttributes(params, context), context).render();
    }

    private static @Nullable Moment selected(TagAttributes attributes, SelectFields fields, Context context) {
        Object given = Values.plain(attributes.get("time"));
        if (given == null) {
            return attributes.has("time") ? null : Moment.now(context.timeZone());
        }
        if (!ArrayArguments.isArray(given)) {
            return Moments.lenient(given, context);
        }
        PhpArray form = fields.submitted(given, "Hour");
        if (form == null) {
            return null;
        }
        Moment now = Moment.now(context.timeZone());
        long hour = Values.integer(fields.value(form, "Hour"));
        String half = Values.string(fields.value(form, "Meridian"));
        if (half.equalsIgnoreCase("am") || half.equalsIgnoreCase("pm")) {
            hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        }
        long minute = Values.integer(Objects.requireNonNullElse(fields.value(form, "Minute"), now.minute()));
        long second = Values.integer(Objects.requireNonNullElse(fields.value(form, "Second"), now.second()));
        return Moment.of(hour * 3600 + minute * 60 + second, ZoneOffset.UTC);
    }

    private Markup render() {
        boolean twelveHours = !attributes.flag("use_24_hours", true);
        if (attributes.flag("display_hours", true)) {
            hours(twelveHours);
        }
        if (attributes.flag("display_minutes", true)) {
            sixtieths("Minute", time == null ? -1 : time.minute());
        }
        if (attributes.flag("display_seconds", true)) {
            sixtieths("Second", time == null ? -1 : time.second());
        }
        if (twelveHours && attributes.flag("display_meridian", true)) {
            // Smarty selects neither in the hour after midnight, and browsers then show the first.
            int hour = time == null ? 0 : time.hour();
            fields.open("Meridian");
            fields.option("am", "AM", hour > 0 && hour < 12);
            fields.option("pm", "PM", hour >= 12);
            fields.close();
        }
        return fields.markup();
    }

    private void hours(boolean twelveHours) {
        int selected = time == null ? -1 : twelveHours ? time.clockHour() : time.hour();
        fields.open("Hour");
        for (int hour = twelveHours ? 1 : 0; hour <= (twelveHours ? 12 : 23); hour++) {
            fields.option("hour", hour, "%02d", hour == selected);
        }
        fields.close();
    }

    private void sixtieths(String field, int selected) {
        String key = field.toLowerCase(Locale.ROOT);
        long interval = attributes.has(key + "_interval") ? Values.integer(attributes.get(key + "_interval")) : 1;
        if (interval < 1) {
            throw new SmartyException("'" + key + "_interval' of {html_select_time} must be at least 1");
        }
        fields.open(field);
        for (long each = 0; each < 60; each += interval) {
            fields.option(key, each, "%02d", selected >= each && selected - each < interval);
        }
        fields.close();
    }
}
