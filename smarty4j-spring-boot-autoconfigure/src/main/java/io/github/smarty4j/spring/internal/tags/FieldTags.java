package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.HtmlWriter;
import io.github.smarty4j.plugin.OtherAttributes;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The controls of a form that hold one value each. */
public final class FieldTags {
    private static final Set<String> NEVER_ECHOED = Set.of("password", "file");

    /** Prints an {@code <input>} of any type. */
    @SmartyFunction(value = "form_input", cacheable = false)
    public void input(
            String field,
            @Default("text") String type,
            @Nullable Object value,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            HtmlWriter out,
            Context context) {
        HandedAttributes handed = new HandedAttributes(attributes);
        String kind = Values.string(handed.take("type", type)).toLowerCase(Locale.ROOT);
        if (kind.equals("checkbox")) {
            checkbox(field, value, handed.rest(), out, context);
            return;
        }
        if (kind.equals("radio")) {
            Object choice = handed.take("value", value);
            if (choice == null) {
                throw new SmartyException("a radio button needs a value");
            }
            radio(field, choice, handed.rest(), out, context);
            return;
        }
        Form form = Form.around("{form_input}", context);
        Field bound = form.field(field);
        boolean misread = InputValue.isNumeric(kind) && !bound.readsPlainNumbers();
        String shown = misread ? "text" : kind;
        Element input = new Element("input", context)
                .set("type", shown)
                .set("id", bound.id())
                .set("name", field);
        if (value != null || !NEVER_ECHOED.contains(kind)) {
            input.set("value", form.processed(field, bound.textForInput(shown, value), shown));
        }
        if (misread) {
            input.set("inputmode", "decimal");
        }
        form.control(input, bound, handed.rest());
        for (String limit : List.of("min", "max")) {
            Object written = input.get(limit);
            String typed = written instanceof Number ? null : InputValue.format(written, kind, context.timeZone());
            if (typed != null) {
                input.set(limit, typed);
            }
        }
        input.open(out);
    }

    /** Prints a {@code <textarea>}. */
    @SmartyFunction(value = "form_textarea", cacheable = false)
    public void textarea(
            String field, @OtherAttributes Map<String, @Nullable Object> attributes, HtmlWriter out, Context context) {
        Form form = Form.around("{form_textarea}", context);
        Field bound = form.field(field);
        Element textarea =
                new Element("textarea", context).set("id", bound.id()).set("name", field);
        // Browsers drop one newline after the start tag, which would otherwise be the value's own.
        form.control(textarea, bound, attributes).open(out).markup("\n");
        textarea.close(out.text(form.processed(field, bound.text(), "textarea")));
    }

    /** Prints the checkbox of a boolean, or with a value that of one member of a collection. */
    @SmartyFunction(value = "form_checkbox", cacheable = false)
    public void checkbox(
            String field,
            @Nullable Object value,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            HtmlWriter out,
            Context context) {
        Form form = Form.around("{form_checkbox}", context);
        Field bound = form.field(field);
        HandedAttributes handed = new HandedAttributes(attributes);
        Object member = handed.take("value", value);
        Element box = member == null
                ? form.toggle("checkbox", bound.id(), bound, "true", bound.isTrue(), handed.rest())
                : choice("checkbox", form, bound, member, handed.rest());
        form.marker(bound, box, box.open(out));
    }

    /** Prints one radio button. */
    @SmartyFunction(value = "form_radio", cacheable = false)
    public void radio(
            String field,
            Object value,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            HtmlWriter out,
            Context context) {
        Form form = Form.around("{form_radio}", context);
        choice("radio", form, form.field(field), value, attributes).open(out);
    }

    /** Prints the label of a field's control. */
    @SmartyBlock(value = "form_label", cacheable = false)
    public void label(
            String field,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            Body body,
            HtmlWriter out,
            Context context) {
        Element label = Form.around("{form_label}", context).label(field).setAll(attributes);
        label.close(label.open(out).body(body));
    }

    /** Describes a field, for a control written by hand: {@code {$email = form_field('email')}}. */
    @SmartyModifier(value = "form_field", cacheable = false)
    public Map<String, Object> describe(String field, Context context) {
        Form form = Form.around("form_field", context);
        Field bound = form.field(field);
        return Map.of(
                "name",
                field,
                "id",
                bound.id(),
                "value",
                bound.text(),
                "values",
                bound.selected(),
                "errors",
                form.errors(field));
    }

    private static Element choice(
            String type, Form form, Field field, Object value, Map<String, @Nullable Object> attributes) {
        String text = field.text(value);
        return form.toggle(
                type, form.nextId(field), field, text, field.selected().contains(text), attributes);
    }
}
