package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.feature.escape.print.Cells;
import io.github.smarty4j.internal.feature.escape.print.References;
import io.github.smarty4j.internal.feature.escape.print.ScriptHosts;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.feature.escape.print.Urls;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Render;
import org.jspecify.annotations.Nullable;

/** What is done with all that a run of prints and text has printed. */
final class SpanChecks {
    private SpanChecks() {}

    /** An attribute's value without quotes must not be empty, or the next attribute would be taken for it. */
    record Unquoted() implements Directive {
        @Override
        public void run(Frame frame, @Nullable Object[] values, int body) {
            String value = frame.capture(body);
            boolean quotes = value.startsWith("\"") || value.startsWith("'");
            frame.render.out.raw(
                    value.isEmpty()
                            ? "\"\""
                            : quotes ? "&#" + (int) value.charAt(0) + ";" + value.substring(1) : value);
        }
    }

    /**
     * The start of a URL.
     *
     * @param before the part of its scheme that has been printed already
     */
    record UrlStart(Spot spot, String before) implements Directive {
        @Override
        public void run(Frame frame, @Nullable Object[] values, int body) {
            Render render = frame.render;
            String html = frame.capture(body);
            String url = decoded(before + html, render);
            boolean allowed = Urls.isAllowed(spot, url, render) || Urls.isVouchedFor(url, render);
            render.out.raw(allowed ? html : before.isEmpty() ? Urls.INERT : "/" + Urls.INERT);
        }
    }

    /**
     * A URL from which the page takes code.
     *
     * @param before the part that has been printed already. With the inert URL after it, no host is left that is valid
     */
    record CodeUrl(String before, ScriptHosts hosts) implements Directive {
        @Override
        public void run(Frame frame, @Nullable Object[] values, int body) {
            Render render = frame.render;
            String html = frame.capture(body);
            render.out.raw(hosts.allow(decoded(before + html, render), render) ? html : Urls.INERT);
        }
    }

    /** A URL stands in one attribute, or in several within each other. */
    private static String decoded(String html, Render render) {
        String url = html;
        for (String once = References.decode(url); !once.equals(url); once = References.decode(url)) {
            render.budget.work(url.length());
            url = once;
        }
        return url;
    }

    /** A CSV cell, or the start of what is between its quotes. */
    record Cell(String lead, boolean quoted) implements Directive {
        @Override
        public void run(Frame frame, @Nullable Object[] values, int body) {
            String text = lead + frame.capture(body);
            frame.render.out.raw(quoted ? Cells.asText(text) : Cells.cell(text));
        }
    }
}
