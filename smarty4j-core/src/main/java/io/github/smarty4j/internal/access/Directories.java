package io.github.smarty4j.internal.access;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.internal.engine.EngineBuilder;
import io.github.smarty4j.internal.options.Directory;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.source.SearchPath;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Resolves the directories in options against a project's own, which in a build need not be the working directory. */
public final class Directories {
    private Directories() {}

    public static void anchor(Smarty.Builder builder, Path base) {
        Settings settings = ((EngineBuilder) builder).settings();
        for (Option<List<Directory>> option :
                List.of(Option.TEMPLATE_DIR, Option.CONFIG_DIR, Option.LOCALE_DIR, Option.PLUGINS_DIR)) {
            if (settings.isSet(option)) {
                Map<String, String> anchored = new LinkedHashMap<>();
                settings.get(option)
                        .forEach(directory -> anchored.put(directory.name(), anchor(directory.location(), base)));
                builder.option(option.name(), anchored);
            }
        }
    }

    public static String anchor(String location, Path base) {
        return location.startsWith("classpath:")
                ? location
                : base.resolve(SearchPath.diskPath(location)).toString();
    }
}
