package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.internal.builtin.data.ArrayArguments;
import io.github.smarty4j.internal.builtin.date.Moment;
import io.github.smarty4j.internal.builtin.date.Moments;
import io.github.smarty4j.internal.builtin.date.Strftime;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code {html_select_date}}. */
public final class HtmlSelectDate {
    private static final List<String> FIELDS = List.of("year", "month", "day");
    private static final Set<String> KNOWN = Set.of(
            "start_year",
            "end_year",
            "display_days",
            "display_months",
            "display_years",
            "month_names",
            "month_format",
            "month_value_format",
            "day_format",
            "day_value_format",
            "year_as_text",
            "reverse_years",
            "field_order");

    private final TagAttributes attributes;
    private final Context context;
    private final SelectFields fields;
    private final Moment today;
    private @Nullable Object year;
    private @Nullable Object month;
    private @Nullable Object day;

    private HtmlSelectDate(TagAttributes attributes, Context context) {
        this.attributes = attributes;
        this.context = context;
        fields = new SelectFields(attributes, context, "Date_", FIELDS, KNOWN);
        today = Moment.now(context.timeZone());
    }

    /** Prints selects for a month, a day and a year. */
    @SmartyFunction("html_select_date")
    public static Markup htmlSelectDate(Map<String, @Nullable Object> params, Context context) {
        return new HtmlSelectDate(new TagAttributes(params, context), context).render();
    }

    private Markup render() {
        if (!attributes.has("time") || attributes.isSet("time")) {
            select(Values.plain(attributes.get("time")));
        }
        String order = attributes.text("field_order", "MDY");
        for (int i = 0; i < Math.min(order.length(), FIELDS.size()); i++) {
            char letter = Character.toUpperCase(order.charAt(i));
            if (letter == 'Y' && attributes.flag("display_years", true)) {
                years();
            } else if (letter == 'M' && attributes.flag("display_months", true)) {
                months();
            } else if (letter == 'D' && attributes.flag("display_days", true)) {
                days();
            }
        }
        return fields.markup();
    }

    private void select(@Nullable Object time) {
        if (time instanceof String text && selectParts(text)) {
            return;
        }
        boolean isForm = ArrayArguments.isArray(time);
        Moment at = isForm ? today : Moments.lenient(time, context);
        year = at.year();
        month = at.month();
        day = at.day();
        PhpArray form = time != null && isForm ? fields.submitted(time, "Year") : null;
        if (form != null) {
            year = fields.value(form, "Year");
            month = Objects.requireNonNullElse(fields.value(form, "Month"), month);
            day = Objects.requireNonNullElse(fields.value(form, "Day"), day);
        }
    }

    /** Takes Y-M-D literally, with no overflow. A part left out, as in {@code -03-05}, selects nothing. */
    private boolean selectParts(String text) {
        String[] parts = text.split("-", 4);
        if (parts.length != 3 || !text.chars().allMatch(c -> c == '-' || Ascii.isDigit(c))) {
            return false;
        }
        year = parts[0].isEmpty() ? null : Values.integer(parts[0]);
        month = parts[1].isEmpty() ? null : Values.integer(parts[1]);
        day = parts[2].isEmpty() ? null : Values.integer(parts[2]);
        return true;
    }

    private void years() {
        if (attributes.flag("year_as_text", false)) {
            fields.yearInput(year);
            return;
        }
        long first = Math.min(bound("start_year"), bound("end_year"));
        long last = Math.max(bound("start_year"), bound("end_year"));
        boolean reverse = attributes.flag("reverse_years", false);
        long end = reverse ? first : last;
        fields.open("Year");
        for (long each = reverse ? last : first; ; each += reverse ? -1 : 1) {
            fields.option(Long.toString(each), Long.toString(each), is(year, each));
            if (each == end) {
                break;
            }
        }
        fields.close();
    }

    /** A year, or with a sign a distance from this one. */
    private long bound(String name) {
        String text = attributes.text(name, "+0");
        if (!text.startsWith("+") && !text.startsWith("-")) {
            return Values.integer(text);
        }
        long distance = Values.integer(text.substring(1));
        return today.year() + (text.startsWith("+") ? distance : -distance);
    }

    private void months() {
        PhpArray names = attributes.array("month_names");
        fields.open("Month");
        for (int each = 1; each <= 12; each++) {
            String label = names.size() == 12
                    ? MarkupBuilder.escape(names.get(each), context)
                    : Strftime.month(attributes.text("month_format", "%B"), each, context);
            String value = Strftime.month(attributes.text("month_value_format", "%m"), each, context);
            fields.option(value, label, is(month, each));
        }
        fields.close();
    }

    private void days() {
        fields.open("Day");
        for (int each = 1; each <= 31; each++) {
            fields.option("day", each, "%d", is(day, each));
        }
        fields.close();
    }

    private static boolean is(@Nullable Object selected, long number) {
        return Values.looseEquals(selected, number);
    }
}
