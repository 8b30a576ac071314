package io.github.smarty4j.internal.feature.debug;

import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.runtime.Host;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.RenderListener;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Markup;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the panel. It needs no script, and all that it shows is escaped. */
public final class Console {
    private static final int MOST_VARIABLES = 300;
    private static final String STYLE = """
            <style>
            .smarty-debug{all:initial;position:fixed;right:0;bottom:0;z-index:2147483647;box-sizing:border-box;\
            max-width:min(100vw,56rem);max-height:70vh;overflow:auto;padding:.5rem 1rem;border-radius:.5rem 0 0 0;\
            background:#1d2330;color:#e4e8f0;font:13px/1.5 ui-monospace,monospace}
            .smarty-debug *{all:revert;font:inherit;color:inherit}
            .smarty-debug summary{cursor:pointer;font-weight:bold}
            .smarty-debug caption{padding-top:.75rem;text-align:left;color:#8fc7ff}
            .smarty-debug table{width:100%;border-collapse:collapse}
            .smarty-debug th,.smarty-debug td{padding:.1rem 1rem .1rem 0;border-top:1px solid #333c50;text-align:left;\
            vertical-align:top;white-space:pre-wrap;overflow-wrap:anywhere}
            .smarty-debug th{white-space:pre;color:#ffd88f}
            </style>""";

    private final Context context;
    private final Trace trace;

    private Console(Render render, Trace trace) {
        this.context = render.context;
        this.trace = trace;
    }

    /** Tells whether the options, or a query parameter that they allow, ask for the console. */
    public static boolean isWanted(Host host) {
        Settings settings = host.settings();
        if (settings.get(Option.DEBUGGING)) {
            return true;
        }
        Object asked = settings.get(Option.DEBUGGING_CTRL).equals("URL") && !settings.sandboxed()
                ? host.request("get").get(settings.get(Option.SMARTY_DEBUG_ID))
                : null;
        return asked != null && !asked.equals("off");
    }

    /** Adds the panel to the finished page, before its closing body tag if it has one. */
    public static void append(Render render, Trace trace) {
        render.listener = null;
        trace.collect(false);
        String page = render.out.take(0);
        String panel = new Console(render, trace).panel(render, render.context.templateName());
        int end = Math.max(page.lastIndexOf("</body>"), page.lastIndexOf("</BODY>"));
        render.out.raw(end < 0 ? page + panel : page.substring(0, end) + panel + page.substring(end));
    }

    /** {@code {debug}}: the panel as things stand at the tag. */
    static Markup here(Render render, String file) {
        RenderListener listener = render.listener;
        Trace trace = listener instanceof Trace running ? running : new Trace(render);
        trace.collect(true);
        render.listener = null;
        try {
            return Markup.of(new Console(render, trace).panel(render, file));
        } finally {
            trace.variables.clear();
            trace.config.clear();
            render.listener = listener;
        }
    }

    private String panel(Render render, String file) {
        double millis = (System.nanoTime() - trace.started) / 1e6;
        // Spring's model has a binding result under such a name for each object, which no template can spell.
        trace.variables.keySet().removeIf(name -> name.indexOf('.') >= 0);
        Map<String, Markup> variables = dumps(trace.variables);
        Map<String, Markup> config = dumps(trace.config);
        String custom = render.host.settings().get(Option.DEBUG_TPL);
        if (!custom.isEmpty()) {
            List<Map<String, Object>> templates = new ArrayList<>();
            for (Trace.Step step : trace.steps) {
                templates.add(Map.of(
                        "name",
                        escaped(step.name),
                        "depth",
                        step.depth,
                        "milliseconds",
                        step.millis(),
                        "cache",
                        step.cache));
            }
            return context.render(
                            custom,
                            Map.of(
                                    "assigned_vars",
                                    variables,
                                    "config_vars",
                                    config,
                                    "template_data",
                                    templates,
                                    "milliseconds",
                                    millis))
                    .toString();
        }
        StringBuilder html =
                new StringBuilder(STYLE).append("<aside class=\"smarty-debug\"><details open><summary>Smarty debug: ");
        html.append(escaped(file)).append(", ").append(time(millis)).append("</summary>");
        templates(html);
        table(html, "Variables", "$", variables);
        table(html, "Config values", "#", config);
        return html.append("</details></aside>").toString();
    }

    private Map<String, Markup> dumps(Map<String, @Nullable Object> values) {
        Map<String, Markup> dumps = new LinkedHashMap<>();
        for (Map.Entry<String, @Nullable Object> value : values.entrySet()) {
            if (dumps.size() == MOST_VARIABLES) {
                dumps.put("…", Markup.of("and " + (values.size() - MOST_VARIABLES) + " more"));
                break;
            }
            dumps.put(context.escape(value.getKey()), escaped(Dump.of(value.getValue(), context)));
        }
        return dumps;
    }

    private void templates(StringBuilder html) {
        html.append("<table><caption>Templates</caption>");
        for (Trace.Step step : trace.steps) {
            row(
                    html,
                    "  ".repeat(step.depth) + escaped(step.name),
                    step.cache.isEmpty() ? time(step.millis()) : "cache " + step.cache);
        }
        if (trace.omitted > 0) {
            row(html, "…", "and " + trace.omitted + " more");
        }
        html.append("</table>");
    }

    private static void table(StringBuilder html, String caption, String sigil, Map<String, Markup> rows) {
        if (!rows.isEmpty()) {
            html.append("<table><caption>").append(caption).append("</caption>");
            rows.forEach((name, value) -> row(html, sigil + name, value));
            html.append("</table>");
        }
    }

    private static void row(StringBuilder html, String name, CharSequence value) {
        html.append("<tr><th>").append(name).append("</th><td>").append(value).append("</td></tr>");
    }

    private Markup escaped(String text) {
        return Markup.of(context.escape(text));
    }

    private static String time(double millis) {
        return String.format(Locale.ROOT, "%.2f ms", millis);
    }
}
