package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.internal.builtin.data.ArrayArguments;
import io.github.smarty4j.internal.builtin.text.Formatting;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the fields of {@code html_select_date} and {@code html_select_time}. A field such as {@code Year} is set up by
 * the attributes {@code year_*} and {@code all_*}.
 */
final class SelectFields {
    private static final Set<String> KNOWN = Set.of(
            "time", "prefix", "field_array", "field_separator", "option_separator", "all_extra", "all_id", "all_empty");
    private static final Set<String> OF_EACH_FIELD = Set.of("_size", "_extra", "_id", "_empty");

    private final MarkupBuilder html;
    private final TagAttributes attributes;
    private final Context context;
    private final String prefix;
    private final String optionSeparator;
    private final Map<String, @Nullable Object> extras;

    /** {@code fields} are in lower case, and {@code known} are the tag's own attributes. */
    SelectFields(
            TagAttributes attributes, Context context, String usualPrefix, List<String> fields, Set<String> known) {
        this.attributes = attributes;
        this.context = context;
        html = new MarkupBuilder(context);
        prefix = attributes.text("prefix", usualPrefix);
        optionSeparator = attributes.text("option_separator", "\n");
        extras = attributes.others(name -> KNOWN.contains(name) || known.contains(name) || isOfField(name, fields));
    }

    private static boolean isOfField(String name, List<String> fields) {
        int underscore = name.indexOf('_');
        return underscore > 0
                && fields.contains(name.substring(0, underscore))
                && OF_EACH_FIELD.contains(name.substring(underscore));
    }

    /** Finds this tag's fields in a submitted form: at its top, or under {@code field_array}. */
    @Nullable
    PhpArray submitted(Object time, String firstField) {
        PhpArray form = TagAttributes.array(time, context);
        if (value(form, firstField) != null) {
            return form;
        }
        Object nested = form.get(attributes.text("field_array", ""));
        PhpArray inner = ArrayArguments.isArray(nested) ? TagAttributes.array(nested, context) : null;
        return inner != null && value(inner, firstField) != null ? inner : null;
    }

    @Nullable
    Object value(PhpArray form, String field) {
        return form.get(prefix + field);
    }

    void open(String field) {
        String key = field.toLowerCase(Locale.ROOT);
        String name = name(field);
        separate().raw("<select").attribute("name", name);
        if (attributes.has(key + "_id") || attributes.has("all_id")) {
            String id =
                    attributes.has(key + "_id") ? attributes.filled(key + "_id") : attributes.filled("all_id") + name;
            html.attribute("id", MarkupBuilder.escape(id.isEmpty() ? name : id, context));
        }
        long size = Values.integer(attributes.get(key + "_size"));
        if (size != 0) {
            html.attribute("size", Long.toString(size));
        }
        extras(key).raw(">").raw(optionSeparator);
        if (attributes.has(key + "_empty") || attributes.has("all_empty")) {
            option("", attributes.text(key + "_empty", attributes.text("all_empty", "")), false);
        }
    }

    void option(String value, String label, boolean selected) {
        context.work(1);
        html.raw("<option").attribute("value", value).raw(selected ? " selected=\"selected\">" : ">");
        html.raw(label).raw("</option>").raw(optionSeparator);
    }

    /** An option for a number, written by the sprintf formats of the field's value and label. */
    void option(String field, long number, String usualValueFormat, boolean selected) {
        option(
                format(attributes.text(field + "_value_format", usualValueFormat), number),
                format(attributes.text(field + "_format", "%02d"), number),
                selected);
    }

    void close() {
        html.raw("</select>");
    }

    void yearInput(@Nullable Object year) {
        separate().raw("<input type=\"text\"").attribute("name", name("Year"));
        html.attribute("value", MarkupBuilder.escape(year, context)).raw(" size=\"4\" maxlength=\"4\"");
        extras("year").raw(" />");
    }

    Markup markup() {
        return html.markup();
    }

    private String format(String format, long number) {
        if (format.equals("%d") || format.equals("%02d")) {
            return number < 10 && format.equals("%02d") ? "0" + number : Long.toString(number);
        }
        return Formatting.format(context, format, number);
    }

    private String name(String field) {
        String array = attributes.filled("field_array");
        return array.isEmpty() ? prefix + field : array + "[" + prefix + field + "]";
    }

    private MarkupBuilder separate() {
        return html.isEmpty() ? html : html.raw(attributes.text("field_separator", "\n"));
    }

    private MarkupBuilder extras(String key) {
        return html.extra(attributes.filled("all_extra"))
                .extra(attributes.filled(key + "_extra"))
                .attributes(extras);
    }
}
