package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** The dump of a value as HTML, which the debugging console also shows. */
public final class HtmlDump {
    private static final String ELLIPSIS = "...";

    private final Context context;
    private final Walk walk;
    private final long maxDepth;
    private final long maxLength;

    private HtmlDump(Context context, long maxDepth, long maxLength) {
        this.context = context;
        this.walk = new Walk(context, "debug_print_var");
        this.maxDepth = maxDepth;
        this.maxLength = maxLength;
    }

    /** Shows {@code max} levels, or all if it is negative, and cuts text to {@code length} characters. */
    @SmartyModifier("debug_print_var")
    public static String debugPrintVar(
            Context context, @Nullable Object value, @Default("10") long max, @Default("40") long length) {
        HtmlDump dump = new HtmlDump(context, max, length);
        dump.value(value);
        return dump.walk.text();
    }

    private void value(@Nullable Object value) {
        Object plain = Walk.plain(value);
        if (plain == null || plain instanceof Boolean) {
            walk.write("<i>" + plain + "</i>");
        } else if (plain instanceof Number) {
            walk.write(plain instanceof Double ? cut(Values.string(plain)) : Values.string(plain));
        } else if (plain instanceof String text) {
            ArrayArguments.weigh(context, text);
            String visible = text.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
            walk.write(context.escape('"' + cut(visible) + '"'));
        } else {
            container(plain);
        }
    }

    /** A length too short for the ellipsis counts from the end, as it does in Smarty. */
    private String cut(String text) {
        int length = text.codePointCount(0, text.length());
        if (length <= maxLength) {
            return text;
        }
        long kept = Math.max(maxLength, -length) - ELLIPSIS.length();
        return text.substring(0, text.offsetByCodePoints(0, (int) (kept >= 0 ? kept : Math.max(0, length + kept))))
                + ELLIPSIS;
    }

    private void container(Object container) {
        String name = Walk.className(container);
        int depth = walk.depth();
        // A debugging aid shows what it can of a cycle, where other dumps refuse it.
        boolean closed = depth == maxDepth || walk.isInside(container);
        PhpArray members = closed ? walk.members(container) : walk.enter(container);
        walk.write(
                "<b>" + (name == null ? "Array" : context.escape(name) + " Object") + " (" + members.size() + ")</b>");
        if (closed) {
            return;
        }
        for (int i = 0; i < members.size(); i++) {
            walk.write("<br>").repeat("&nbsp;&nbsp;", depth).write(name == null ? "<b>" : "<b> -&gt;");
            walk.write(context.escape(members.keyAt(i))).write(name == null ? "</b> =&gt; " : "</b> = ");
            value(members.valueAt(i));
        }
        walk.leave();
    }
}
