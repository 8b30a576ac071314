package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.builtin.data.ArrayArguments;
import io.github.smarty4j.internal.runtime.HtmlSink;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.output.ShortMarkup;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {html_options}}. */
public final class HtmlOptions implements Choices.Visitor {
    private static final List<String> KNOWN =
            List.of("options", "selected", "name", "id", "class", "values", "output", "strict");

    private static final ShortMarkup SELECT = ShortMarkup.of("<select name=\"");
    private static final ShortMarkup QUOTE = ShortMarkup.of("\"");
    private static final ShortMarkup LINE_END = ShortMarkup.of(">\n");
    private static final ShortMarkup SELECT_END = ShortMarkup.of("</select>\n");
    private static final ShortMarkup OPTION = ShortMarkup.of("<option value=\"");
    private static final ShortMarkup SELECTED = ShortMarkup.of("\" selected=\"selected");
    private static final ShortMarkup OPTION_END = ShortMarkup.of("</option>\n");
    private static final ShortMarkup START_TAG_END = ShortMarkup.of("\">");

    /** Also stops an array that holds itself. */
    private static final int DEEPEST_GROUP = 32;

    private final Output out;
    private final Selection chosen;
    private final String cssClass;
    private final String parentId;
    private final int depth;
    private final Context context;

    private HtmlOptions(Output out, Selection chosen, String cssClass, String parentId, int depth, Context context) {
        this.out = out;
        this.chosen = chosen;
        this.cssClass = cssClass;
        this.parentId = parentId;
        this.depth = depth;
        this.context = context;
    }

    /** Prints options, with a group for each nested array, and with a {@code name} the select around them. */
    @SmartyFunction("html_options")
    public static void htmlOptions(Map<String, @Nullable Object> params, HtmlSink html, Context context) {
        TagAttributes attributes = new TagAttributes(params, context);
        if (!attributes.has("options") && !attributes.has("values")) {
            return;
        }
        Output out = html.out;
        String name = attributes.filled("name");
        String cssClass = attributes.filled("class");
        String id = attributes.filled("id");
        if (!name.isEmpty()) {
            SELECT.write(out);
            out.raw(name);
            nextAttribute(out, "class", cssClass);
            nextAttribute(out, "id", id);
            QUOTE.write(out);
            out.raw(Choices.extras(attributes, KNOWN, context));
            LINE_END.write(out);
        }
        Selection chosen = Selection.of(attributes, "selected", context);
        Choices.forEach(attributes, "options", context, new HtmlOptions(out, chosen, cssClass, id, 0, context));
        if (!name.isEmpty()) {
            SELECT_END.write(out);
        }
    }

    @Override
    public void visit(int index, @Nullable Object value, @Nullable Object label) {
        String id = parentId.isEmpty() ? "" : parentId + "-" + index;
        if (ArrayArguments.isArray(label)) {
            group(value, label, id);
            return;
        }
        OPTION.write(out);
        if (chosen.write(out, value, context)) {
            SELECTED.write(out);
        }
        nextAttribute(out, "class", cssClass.isEmpty() ? "" : cssClass + " option");
        nextAttribute(out, "id", id);
        START_TAG_END.write(out);
        Choices.label(out, label, context);
        OPTION_END.write(out);
    }

    private void group(@Nullable Object label, @Nullable Object options, String id) {
        if (depth == DEEPEST_GROUP) {
            throw new SmartyException("the groups of {html_options} are nested more than " + DEEPEST_GROUP + " deep");
        }
        out.raw("<optgroup label=\"");
        Choices.label(out, label, context);
        out.raw("\">\n");
        Choices.forEach(options, context, new HtmlOptions(out, chosen, cssClass, id, depth + 1, context));
        out.raw("</optgroup>\n");
    }

    /** Closes an attribute's value and opens another's, unless that is empty. */
    private static void nextAttribute(Output out, String name, String markup) {
        if (!markup.isEmpty()) {
            out.raw("\" ");
            out.raw(name);
            out.raw("=\"");
            out.raw(markup);
        }
    }
}
