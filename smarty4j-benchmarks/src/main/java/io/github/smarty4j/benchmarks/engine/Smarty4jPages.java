package io.github.smarty4j.benchmarks.engine;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.benchmarks.page.Workload;
import java.nio.file.Path;
import java.util.Map;

/** smarty4j with its default options and {@code compile_check} off. */
public final class Smarty4jPages {
    private Smarty4jPages() {}

    public static Smarty.Builder builder(Path templates) {
        return Smarty.builder().option("template_dir", templates.toString()).option("compile_check", false);
    }

    public static Smarty.Builder builder(Workload page) {
        Smarty.Builder builder = builder(page.directory());
        if (page.isStandard()) {
            return builder;
        }
        builder.option("time_zone", "UTC");
        return switch (page) {
            case FORM -> builder.plugins(new FormPlugins());
            case GRID -> GridPlugins.register(builder);
            default -> builder;
        };
    }

    public static Renderer prepare(Smarty smarty, Map<String, Object> variables) {
        return prepare(smarty, Workload.TEMPLATE, variables);
    }

    public static Renderer prepare(Smarty smarty, String template, Map<String, Object> variables) {
        return sink -> smarty.display(template, variables, sink);
    }
}
