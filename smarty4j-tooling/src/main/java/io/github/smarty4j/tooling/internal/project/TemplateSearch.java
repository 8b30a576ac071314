package io.github.smarty4j.tooling.internal.project;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.options.Directory;
import io.github.smarty4j.internal.options.Option;
import java.util.List;

/** Where an engine looks for templates, and the names of those that it finds. */
public record TemplateSearch(List<String> directories, List<String> found) {
    public static TemplateSearch of(Smarty smarty, String suffix) {
        EngineAccess engine = new EngineAccess(smarty, null);
        return new TemplateSearch(
                engine.settings().get(Option.TEMPLATE_DIR).stream()
                        .map(Directory::location)
                        .toList(),
                List.copyOf(engine.templates().list(suffix)));
    }
}
