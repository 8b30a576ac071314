package io.github.smarty4j.internal.builtin.filter;

import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.OutputFilter;

/** The output filter {@code strip_comments}. It keeps conditional comments, and what only looks like a comment. */
public final class StripComments implements OutputFilter {

    @Override
    public String filter(String page, Context context) {
        return HtmlScanner.rewrite(
                page, (part, text) -> part == HtmlScanner.Stretch.COMMENT && !isConditional(text) ? "" : text);
    }

    private static boolean isConditional(String comment) {
        return comment.startsWith("<!--[") || comment.startsWith("<!--<![");
    }
}
