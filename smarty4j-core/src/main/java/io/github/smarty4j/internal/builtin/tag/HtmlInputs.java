package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code {html_checkboxes}} and {@code {html_radios}}. */
public final class HtmlInputs {
    private static final Set<String> KNOWN = Set.of(
            "name",
            "separator",
            "escape",
            "labels",
            "label_ids",
            "options",
            "values",
            "output",
            "checked",
            "selected",
            "assign",
            "strict");

    private final TagAttributes attributes;
    private final Context context;
    private final String type;
    private final String synonym;
    private final String start;
    private final String end;
    private final Set<String> chosen;
    private final String extras;
    private final boolean labels;
    private final boolean ids;
    private final boolean escape;

    private HtmlInputs(TagAttributes attributes, Context context, String type, String synonym, Set<String> chosen) {
        this.attributes = attributes;
        this.context = context;
        this.type = type;
        this.synonym = synonym;
        this.chosen = chosen;
        String name = MarkupBuilder.escape(attributes.text("name", type), context);
        labels = attributes.flag("labels", true);
        ids = labels && attributes.flag("label_ids", false);
        escape = attributes.flag("escape", true);
        start = "<input type=\"" + type + "\" name=\"" + name + (type.equals("radio") ? "" : "[]") + "\" value=\"";
        end = (labels ? "</label>" : "") + attributes.text("separator", "");
        Map<String, @Nullable Object> others =
                Choices.extras(attributes, key -> KNOWN.contains(key) || key.equals(synonym));
        extras = others.isEmpty()
                ? ""
                : new MarkupBuilder(context).attributes(others).toString();
    }

    /** Prints a checkbox for each choice, or assigns them as a list. */
    @SmartyFunction("html_checkboxes")
    public static @Nullable Markup htmlCheckboxes(Map<String, @Nullable Object> params, Context context) {
        TagAttributes attributes = new TagAttributes(params, context);
        Set<String> chosen = Choices.chosen(attributes, attributes.last("selected", "checked"), context);
        return new HtmlInputs(attributes, context, "checkbox", "checkboxes", chosen).render();
    }

    /** Prints a radio button for each choice, or assigns them as a list. */
    @SmartyFunction("html_radios")
    public static @Nullable Markup htmlRadios(Map<String, @Nullable Object> params, Context context) {
        TagAttributes attributes = new TagAttributes(params, context);
        String selected = attributes.last("selected", "checked");
        // Here alone Smarty compares the selection, as written, with the escaped values.
        Set<String> chosen = attributes.has(selected) && !Values.isArray(attributes.get(selected))
                ? Set.of(attributes.text(selected, ""))
                : Set.of();
        return new HtmlInputs(attributes, context, "radio", "radios", chosen).render();
    }

    private @Nullable Markup render() {
        String options = attributes.last("options", synonym);
        if (!attributes.has(options) && !attributes.has("values")) {
            return null;
        }
        String variable = attributes.filled("assign");
        if (variable.isEmpty()) {
            MarkupBuilder html = new MarkupBuilder(context);
            Choices.forEach(
                    attributes,
                    options,
                    context,
                    (i, value, label) -> input(html.raw(i > 0 ? "\n" : ""), value, label));
            return html.markup();
        }
        PhpArray inputs = new PhpArray();
        Choices.forEach(attributes, options, context, (i, value, label) -> {
            String input = input(new MarkupBuilder(context), value, label).toString();
            context.reserve(input.length());
            inputs.add(input);
        });
        context.assign(variable, inputs);
        return null;
    }

    private MarkupBuilder input(MarkupBuilder html, @Nullable Object value, @Nullable Object label) {
        String id = ids ? id(value) : null;
        if (labels) {
            html.raw(id == null ? "<label>" : "<label for=\"" + id + "\">");
        }
        String escaped = MarkupBuilder.escape(value, context);
        html.raw(start).raw(escaped).raw("\"");
        if (id != null) {
            html.attribute("id", id);
        }
        html.raw(chosen.contains(escaped) ? " checked=\"checked\"" : "")
                .raw(extras)
                .raw(" />");
        return html.raw(escape ? MarkupBuilder.escape(label, context) : Values.string(label))
                .raw(end);
    }

    private String id(@Nullable Object value) {
        StringBuilder id = new StringBuilder();
        (attributes.text("name", type) + "_" + Values.string(value))
                .codePoints()
                .forEach(c -> id.appendCodePoint(fitsId(c) ? c : '_'));
        return id.toString();
    }

    private static boolean fitsId(int c) {
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || type == Character.LETTER_NUMBER
                || type == Character.OTHER_NUMBER
                || c == '-'
                || c == '.';
    }
}
