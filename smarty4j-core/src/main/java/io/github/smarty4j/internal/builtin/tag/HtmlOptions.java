package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Markup;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code {html_options}}. */
public final class HtmlOptions {
    private static final Set<String> KNOWN =
            Set.of("name", "class", "id", "options", "values", "output", "selected", "strict");

    /** Also stops an array that holds itself. */
    private static final int DEEPEST_GROUP = 32;

    private final MarkupBuilder html;
    private final Set<String> chosen;
    private final String cssClass;
    private final Context context;

    private HtmlOptions(MarkupBuilder html, Set<String> chosen, String cssClass, Context context) {
        this.html = html;
        this.chosen = chosen;
        this.cssClass = cssClass;
        this.context = context;
    }

    /** Prints options, with a group for each nested array, and with a {@code name} the select around them. */
    @SmartyFunction("html_options")
    public static Markup htmlOptions(Map<String, @Nullable Object> params, Context context) {
        TagAttributes attributes = new TagAttributes(params, context);
        if (!attributes.has("options") && !attributes.has("values")) {
            return Markup.of("");
        }
        String name = attributes.filled("name");
        String cssClass = attributes.filled("class");
        String id = attributes.filled("id");
        MarkupBuilder html = new MarkupBuilder(context);
        if (!name.isEmpty()) {
            html.raw("<select").attribute("name", name);
            if (!cssClass.isEmpty()) {
                html.attribute("class", cssClass);
            }
            if (!id.isEmpty()) {
                html.attribute("id", id);
            }
            html.attributes(Choices.extras(attributes, KNOWN::contains)).raw(">\n");
        }
        HtmlOptions options = new HtmlOptions(html, Choices.chosen(attributes, "selected", context), cssClass, context);
        Choices.forEach(attributes, "options", context, options.visitor(id, 0));
        return html.raw(name.isEmpty() ? "" : "</select>\n").markup();
    }

    private Choices.Visitor visitor(String parentId, int depth) {
        if (depth > DEEPEST_GROUP) {
            throw new SmartyException("the groups of {html_options} are nested more than " + DEEPEST_GROUP + " deep");
        }
        return (index, value, label) -> {
            String id = parentId.isEmpty() ? "" : parentId + "-" + index;
            if (TagAttributes.isArray(label)) {
                html.raw("<optgroup label=\"").text(value).raw("\">\n");
                Choices.forEach(label, context, visitor(id, depth + 1));
                html.raw("</optgroup>\n");
            } else {
                option(MarkupBuilder.escape(value, context), label, id);
            }
        };
    }

    private void option(String value, @Nullable Object label, String id) {
        html.raw("<option value=\"").raw(value).raw(chosen.contains(value) ? "\" selected=\"selected\"" : "\"");
        if (!cssClass.isEmpty()) {
            html.attribute("class", cssClass + " option");
        }
        if (!id.isEmpty()) {
            html.attribute("id", id);
        }
        html.raw(">").text(label).raw("</option>\n");
    }
}
