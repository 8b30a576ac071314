package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.OtherAttributes;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Values;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The controls of a form that offer a list of choices. */
public final class ChoiceTags {

    /** Prints a {@code <select>}, which is multiple if the field is a collection. */
    @SmartyFunction(value = "form_select", cacheable = false)
    public Markup select(
            String field,
            @Nullable Object options,
            @Nullable Object items,
            @Nullable String itemValue,
            @Nullable String itemLabel,
            @Nullable Object prompt,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            Context context) {
        Form form = Form.around("{form_select}", context);
        Field bound = form.field(field);
        Set<String> selected = bound.selected();
        Function<Choice, Markup> option = choice -> {
            String text = bound.text(choice.value());
            return new Element("option", context)
                    .set("value", form.processed(field, text, "option"))
                    .set("selected", selected.contains(text))
                    .around(context.escape(choice.label()));
        };

        StringBuilder html = new StringBuilder();
        if (prompt != null) {
            html.append(option.apply(new Choice(null, prompt)));
        }
        for (Choice choice : new Choice.Source(options, items, itemValue, itemLabel).choices(bound, context)) {
            if (options != null && Values.isArray(choice.label())) {
                html.append(new Element("optgroup", context)
                        .set("label", choice.value())
                        .around(Choice.fromOptions(choice.label(), context).stream()
                                .map(option)
                                .collect(Collectors.joining())));
            } else {
                html.append(option.apply(choice));
            }
        }
        Element select = new Element("select", context)
                .set("id", bound.id())
                .set("name", field)
                .set("multiple", bound.multiple());
        form.control(select, bound, attributes);
        return Markup.of(select.around(html) + (select.isOn("multiple") ? form.marker(bound, select) : ""));
    }

    /** Prints a labelled checkbox for each choice. */
    @SmartyFunction(value = "form_checkboxes", cacheable = false)
    public Markup checkboxes(
            String field,
            @Nullable Object options,
            @Nullable Object items,
            @Nullable String itemValue,
            @Nullable String itemLabel,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            Context context) {
        Form form = Form.around("{form_checkboxes}", context);
        Field bound = form.field(field);
        Choice.Source source = new Choice.Source(options, items, itemValue, itemLabel);
        return Markup.of(toggles("checkbox", form, bound, source, attributes, context)
                + form.marker(bound, new Element("input", context).setAll(attributes)));
    }

    /** Prints a labelled radio button for each choice. */
    @SmartyFunction(value = "form_radios", cacheable = false)
    public Markup radios(
            String field,
            @Nullable Object options,
            @Nullable Object items,
            @Nullable String itemValue,
            @Nullable String itemLabel,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            Context context) {
        Form form = Form.around("{form_radios}", context);
        Choice.Source source = new Choice.Source(options, items, itemValue, itemLabel);
        return Markup.of(toggles("radio", form, form.field(field), source, attributes, context));
    }

    private static String toggles(
            String type,
            Form form,
            Field field,
            Choice.Source source,
            Map<String, @Nullable Object> attributes,
            Context context) {
        Set<String> selected = field.selected();
        StringBuilder html = new StringBuilder();
        for (Choice choice : source.choices(field, context)) {
            String text = field.text(choice.value());
            Element input = form.toggle(type, form.nextId(field), field, text, selected.contains(text), attributes);
            html.append(new Element("label", context).around(input.open() + " " + context.escape(choice.label())));
        }
        return html.toString();
    }
}
