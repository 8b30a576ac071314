package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.HtmlSink;
import io.github.smarty4j.internal.runtime.output.FormText;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.output.ShortMarkup;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {html_checkboxes}} and {@code {html_radios}}. */
public final class HtmlInputs implements Choices.Visitor {
    private static final InputType CHECKBOX = InputType.of("checkbox", "checkboxes", "[]");
    private static final InputType RADIO = InputType.of("radio", "radios", "");

    private static final ShortMarkup LABEL = ShortMarkup.of("<label>");
    private static final ShortMarkup INPUT = ShortMarkup.of("<input type=\"");
    private static final ShortMarkup LABEL_END = ShortMarkup.of("</label>");
    private static final ShortMarkup NEW_LINE = ShortMarkup.of("\n");
    private static final ShortMarkup QUOTE = ShortMarkup.of("\"");
    private static final ShortMarkup CHECKED = ShortMarkup.of(" checked=\"checked\"");
    private static final ShortMarkup INPUT_END = ShortMarkup.of(" />");

    /** What differs between the two tags. */
    private record InputType(
            String type, String synonym, List<String> known, ShortMarkup afterType, ShortMarkup beforeValue) {
        static InputType of(String type, String synonym, String suffix) {
            return new InputType(
                    type,
                    synonym,
                    List.of(
                            "name",
                            "options",
                            "selected",
                            "separator",
                            "checked",
                            "values",
                            "output",
                            "labels",
                            "label_ids",
                            "escape",
                            "assign",
                            "strict",
                            synonym),
                    ShortMarkup.of(type + "\" name=\""),
                    ShortMarkup.of(suffix + "\" value=\""));
        }
    }

    private final TagAttributes attributes;
    private final Context context;
    private final Output out;
    private final InputType kind;
    private final Selection chosen;
    private final String name;
    private final String separator;
    private final @Nullable String extras;
    private final boolean labels;
    private final boolean ids;
    private final boolean escape;

    private HtmlInputs(TagAttributes attributes, Context context, Output out, InputType kind, Selection chosen) {
        this.attributes = attributes;
        this.context = context;
        this.out = out;
        this.kind = kind;
        this.chosen = chosen;
        name = MarkupBuilder.escape(attributes.text("name", kind.type), context);
        separator = attributes.text("separator", "");
        labels = attributes.flag("labels", true);
        ids = labels && attributes.flag("label_ids", false);
        escape = attributes.flag("escape", true);
        extras = Choices.extras(attributes, kind.known, context);
    }

    /** Prints a checkbox for each choice, or assigns them as a list. */
    @SmartyFunction("html_checkboxes")
    public static void htmlCheckboxes(Map<String, @Nullable Object> params, HtmlSink html, Context context) {
        TagAttributes attributes = new TagAttributes(params, context);
        Selection chosen = Selection.of(attributes, attributes.last("selected", "checked"), context);
        new HtmlInputs(attributes, context, html.out, CHECKBOX, chosen).render();
    }

    /** Prints a radio button for each choice, or assigns them as a list. */
    @SmartyFunction("html_radios")
    public static void htmlRadios(Map<String, @Nullable Object> params, HtmlSink html, Context context) {
        TagAttributes attributes = new TagAttributes(params, context);
        String selected = attributes.last("selected", "checked");
        // Here alone Smarty compares the selection, as written, with the escaped values.
        Selection chosen = attributes.has(selected) && !Values.isArray(attributes.get(selected))
                ? Selection.ofMarkup(attributes.text(selected, ""))
                : Selection.NONE;
        new HtmlInputs(attributes, context, html.out, RADIO, chosen).render();
    }

    private void render() {
        String options = attributes.last("options", kind.synonym);
        if (!attributes.has(options) && !attributes.has("values")) {
            return;
        }
        String variable = attributes.filled("assign");
        if (variable.isEmpty()) {
            Choices.forEach(attributes, options, context, this);
            return;
        }
        PhpArray inputs = new PhpArray();
        Choices.forEach(attributes, options, context, (i, value, label) -> {
            int mark = out.mark();
            visit(0, value, label);
            inputs.add(BuiltInContext.of(context).currentRender().take(mark));
        });
        context.assign(variable, inputs);
    }

    @Override
    public void visit(int index, @Nullable Object value, @Nullable Object label) {
        if (index > 0) {
            NEW_LINE.write(out);
        }
        String id = ids ? id(value) : null;
        if (id != null) {
            out.raw("<label for=\"" + id + "\">");
        } else if (labels) {
            LABEL.write(out);
        }
        INPUT.write(out);
        kind.afterType.write(out);
        if (!FormText.plain(out, name)) {
            out.raw(name);
        }
        kind.beforeValue.write(out);
        boolean checked = chosen.write(out, value, context);
        QUOTE.write(out);
        if (id != null) {
            out.raw(" id=\"" + id + "\"");
        }
        if (checked) {
            CHECKED.write(out);
        }
        out.raw(extras);
        INPUT_END.write(out);
        if (escape) {
            Choices.label(out, label, context);
        } else {
            out.raw(Values.string(label));
        }
        if (labels) {
            LABEL_END.write(out);
        }
        if (!separator.isEmpty()) {
            out.raw(separator);
        }
    }

    private String id(@Nullable Object value) {
        StringBuilder id = new StringBuilder();
        (attributes.text("name", kind.type) + "_" + Values.string(value))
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
