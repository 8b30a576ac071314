package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.HtmlWriter;
import io.github.smarty4j.plugin.OtherAttributes;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Values;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The controls of a form that offer a list of choices. */
public final class ChoiceTags {

    /** Prints a {@code <select>}, which is multiple if the field is a collection. */
    @SmartyFunction(value = "form_select", cacheable = false)
    public void select(
            String field,
            @Nullable Object options,
            @Nullable Object items,
            @Nullable String itemValue,
            @Nullable String itemLabel,
            @Nullable Object prompt,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            HtmlWriter out,
            Context context) {
        Form form = Form.around("{form_select}", context);
        Field bound = form.field(field);
        Set<String> selected = bound.selected();
        Consumer<Choice> option = choice -> {
            String text = bound.text(choice.value());
            new Element("option", context)
                    .set("value", form.processed(field, text, "option"))
                    .set("selected", selected.contains(text))
                    .around(choice.label(), out);
        };
        Element select = new Element("select", context)
                .set("id", bound.id())
                .set("name", field)
                .set("multiple", bound.multiple());
        HandedAttributes handed = new HandedAttributes(attributes);
        Choice.Source source = new Choice.Source(options, items, itemValue, itemLabel).with(handed);
        Object first = handed.take("prompt", prompt);
        form.control(select, bound, handed.rest()).open(out);
        if (first != null) {
            option.accept(new Choice(null, first));
        }
        for (Choice choice : source.choices(bound, context)) {
            if (source.options() != null && Values.isArray(choice.label())) {
                Element group = new Element("optgroup", context).set("label", choice.value());
                group.open(out);
                Choice.fromOptions(choice.label(), context).forEach(option);
                group.close(out);
            } else {
                option.accept(choice);
            }
        }
        select.close(out);
        if (select.isOn("multiple")) {
            form.marker(bound, select, out);
        }
    }

    /** Prints a labelled checkbox for each choice. */
    @SmartyFunction(value = "form_checkboxes", cacheable = false)
    public void checkboxes(
            String field,
            @Nullable Object options,
            @Nullable Object items,
            @Nullable String itemValue,
            @Nullable String itemLabel,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            HtmlWriter out,
            Context context) {
        Form form = Form.around("{form_checkboxes}", context);
        Field bound = form.field(field);
        Choice.Source source = new Choice.Source(options, items, itemValue, itemLabel);
        toggles("checkbox", form, bound, source, attributes, out, context);
        form.marker(bound, new Element("input", context).setAll(attributes), out);
    }

    /** Prints a labelled radio button for each choice. */
    @SmartyFunction(value = "form_radios", cacheable = false)
    public void radios(
            String field,
            @Nullable Object options,
            @Nullable Object items,
            @Nullable String itemValue,
            @Nullable String itemLabel,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            HtmlWriter out,
            Context context) {
        Form form = Form.around("{form_radios}", context);
        Choice.Source source = new Choice.Source(options, items, itemValue, itemLabel);
        toggles("radio", form, form.field(field), source, attributes, out, context);
    }

    private static void toggles(
            String type,
            Form form,
            Field field,
            Choice.Source source,
            Map<String, @Nullable Object> attributes,
            HtmlWriter out,
            Context context) {
        Set<String> selected = field.selected();
        HandedAttributes handed = new HandedAttributes(attributes);
        for (Choice choice : source.with(handed).choices(field, context)) {
            String text = field.text(choice.value());
            Element input = form.toggle(type, form.nextId(field), field, text, selected.contains(text), handed.rest());
            input.open(out.markup("<label>")).markup(" ").text(choice.label()).markup("</label>");
        }
    }
}
