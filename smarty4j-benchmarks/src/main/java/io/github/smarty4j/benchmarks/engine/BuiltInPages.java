package io.github.smarty4j.benchmarks.engine;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.resolve.DirectoryCodeResolver;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.benchmarks.page.BuiltInCase;
import io.github.smarty4j.benchmarks.page.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The templates of the {@link BuiltInCase}s, in a directory that both engines read. */
public final class BuiltInPages {
    private BuiltInPages() {}

    /** Writes the templates, and compiles those of jte. */
    public static void write(Path directory) throws IOException {
        List<BuiltInCase> cases = BuiltInCase.all();
        for (int i = 0; i < cases.size(); i++) {
            Files.writeString(
                    directory.resolve("case" + i + ".tpl"), cases.get(i).smartyTemplate());
            Files.writeString(
                    directory.resolve("case" + i + ".jte"), cases.get(i).jteTemplate());
        }
        TemplateEngine engine = TemplateEngine.create(
                new DirectoryCodeResolver(directory), directory, ContentType.Html, null, JtePages.PACKAGE);
        engine.setBinaryStaticContent(true);
        engine.precompileAll();
    }

    /** Returns a renderer for each case, in smarty4j or else in jte. */
    public static List<Renderer> prepare(Contender engine, Path directory) throws IOException {
        Record model = Workload.GRID.model();
        IntStream cases = IntStream.range(0, BuiltInCase.all().size());
        if (engine == Contender.SMARTY4J) {
            Smarty smarty =
                    Smarty4jPages.builder(directory).option("time_zone", "UTC").build();
            Map<String, Object> variables = Workload.variables(model);
            return cases.mapToObj(i -> Smarty4jPages.prepare(smarty, "case" + i + ".tpl", variables))
                    .toList();
        }
        TemplateEngine jte = TemplateEngine.createPrecompiled(
                directory, ContentType.Html, BuiltInPages.class.getClassLoader(), JtePages.PACKAGE);
        return cases.mapToObj(i -> JtePages.prepare(jte, "case" + i + ".jte", model))
                .toList();
    }
}
