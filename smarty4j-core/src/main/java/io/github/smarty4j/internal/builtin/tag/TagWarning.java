package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Markup;

/** A fault for which Smarty prints nothing and goes on. It is logged, so that it can still be found. */
final class TagWarning {
    private static final System.Logger LOG = System.getLogger("io.github.smarty4j");
    private static final int MOST_IN_A_RENDER = 10;

    private long count;

    private TagWarning() {}

    /** Logs the fault and returns what the tag prints. */
    static Markup of(Context context, String tag, String reason) {
        // A fault in a loop must not flood the log.
        if (++context.state(TagWarning.class, TagWarning::new).count > MOST_IN_A_RENDER) {
            return Markup.of("");
        }
        String line = reason.replace('\n', ' ').replace('\r', ' ');
        String shown = line.length() > 300 ? line.substring(0, 300) + "…" : line;
        LOG.log(System.Logger.Level.WARNING, context.templateName() + ": {" + tag + "} printed nothing: " + shown);
        return Markup.of("");
    }

    static Markup missing(Context context, String tag, String attribute) {
        return of(context, tag, "the attribute '" + attribute + "' is missing or empty");
    }
}
