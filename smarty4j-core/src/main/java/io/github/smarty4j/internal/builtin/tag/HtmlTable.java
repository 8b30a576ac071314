package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.builtin.data.ArrayArguments;
import io.github.smarty4j.internal.builtin.text.Splitting;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {html_table}}, which escapes nothing. */
public final class HtmlTable {
    private static final int USUAL_COLUMNS = 3;

    private final TagAttributes attributes;
    private final Context context;
    private final MarkupBuilder html;
    private final PhpArray cells;
    private final @Nullable PhpArray headings;
    private final boolean rightward;
    private final long columns;
    private final long rows;

    private HtmlTable(TagAttributes attributes, Context context) {
        this.attributes = attributes;
        this.context = context;
        html = new MarkupBuilder(context);
        cells = attributes.array("loop");
        headings = headings(attributes, context);
        rightward = attributes.text("hdir", "right").equals("right");

        boolean hasColumns = headings != null || attributes.flag("cols", false);
        long givenRows = Values.integer(attributes.get("rows"));
        if (hasColumns) {
            columns = headings != null ? headings.size() : Values.integer(attributes.get("cols"));
        } else {
            columns = attributes.flag("rows", false) ? enoughFor(givenRows, "rows") : USUAL_COLUMNS;
        }
        rows = attributes.flag("rows", false) ? givenRows : enoughFor(columns, "cols");
    }

    /** Lays out a list in a table. */
    @SmartyFunction("html_table")
    public static Markup htmlTable(Map<String, @Nullable Object> params, Context context) {
        TagAttributes attributes = new TagAttributes(params, context);
        if (!attributes.isSet("loop")) {
            return TagWarning.missing(context, "html_table", "loop");
        }
        return new HtmlTable(attributes, context).render();
    }

    private static @Nullable PhpArray headings(TagAttributes attributes, Context context) {
        Object columns = Values.plain(attributes.get("cols"));
        if (!Values.truth(columns)) {
            return null;
        }
        if (ArrayArguments.isArray(columns)) {
            return attributes.array("cols");
        }
        return columns instanceof String names && Values.numeric(names) == null
                ? Splitting.explode(context, ",", names, Long.MAX_VALUE)
                : null;
    }

    private long enoughFor(long lines, String attribute) {
        if (lines == 0) {
            throw new SmartyException("'" + attribute + "' of {html_table} must be at least 1");
        }
        return (long) Math.ceil((double) cells.size() / lines);
    }

    private Markup render() {
        html.raw("<table ").raw(attributes.text("table_attr", "border=\"1\"")).raw(">\n");
        if (attributes.flag("caption", false)) {
            html.raw("<caption>").raw(attributes.text("caption", "")).raw("</caption>\n");
        }
        if (headings != null) {
            head(headings);
        }
        html.raw("<tbody>\n");
        PhpArray rowExtras = extras("tr_attr");
        PhpArray cellExtras = extras("td_attr");
        for (long row = 0; row < rows; row++) {
            context.work(1);
            open("<tr", rowExtras, row).raw("\n");
            for (long column = 0; column < columns; column++) {
                context.work(1);
                open("<td", cellExtras, column).raw(cell(row, column)).raw("</td>\n");
            }
            html.raw("</tr>\n");
        }
        return html.raw("</tbody>\n</table>\n").markup();
    }

    private void head(PhpArray names) {
        html.raw("<thead><tr>\n");
        PhpArray extras = extras("th_attr");
        for (long column = 0; column < columns; column++) {
            Object name = names.get(rightward ? column : columns - 1 - column);
            open("<th", extras, column).raw(Values.string(name)).raw("</th>\n");
        }
        html.raw("</tr></thead>\n");
    }

    private String cell(long row, long column) {
        long down = attributes.text("vdir", "down").equals("down") ? row : rows - 1 - row;
        long across = rightward ? column : columns - 1 - column;
        long index = attributes.text("inner", "cols").equals("cols") ? down * columns + across : across * rows + down;
        return index < cells.size() ? Values.string(cells.get(index)) : attributes.text("trailpad", "&nbsp;");
    }

    /** The attribute strings that rows or cells take in turn. */
    private PhpArray extras(String name) {
        PhpArray extras = attributes.array(name);
        if (extras.isEmpty() && Values.isArray(attributes.get(name))) {
            throw new SmartyException("'" + name + "' of {html_table} must not be an empty array");
        }
        return extras;
    }

    private MarkupBuilder open(String tag, PhpArray extras, long index) {
        Object extra = extras.isEmpty() ? null : extras.get(index % extras.size());
        return html.raw(tag)
                .extra(Values.truth(extra) ? Values.string(extra) : "")
                .raw(">");
    }
}
