package io.github.smarty4j.benchmarks.engine;

import io.github.smarty4j.Smarty;
import java.util.Map;

/** The application's plugins on the grid page, as lambdas that build strings, the way a port from PHP has them. */
public final class GridPlugins {
    private static final Map<String, String> MESSAGES = Map.of("edit", "Edit order", "export", "Export as CSV");

    private GridPlugins() {}

    public static String translate(String key) {
        return MESSAGES.getOrDefault(key, key);
    }

    static Smarty.Builder register(Smarty.Builder builder) {
        return builder.modifier("translate", (value, args) -> translate(String.valueOf(value)))
                .function(
                        "link",
                        (params, context) -> context.get("base") + "/" + params.get("id") + "/" + params.get("action"))
                .block(
                        "panel",
                        (params, body, context) -> "<section class=\"panel\"><h1>" + context.escape(params.get("title"))
                                + "</h1>" + body.render() + "</section>");
    }
}
