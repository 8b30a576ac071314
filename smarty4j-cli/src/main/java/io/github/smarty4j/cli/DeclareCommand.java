package io.github.smarty4j.cli;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.tooling.internal.declare.DeclarationWriter;
import io.github.smarty4j.tooling.internal.declare.ObservedTypes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code smarty4j declare}. */
@Command(
        name = "declare",
        description = "Write the types that a run has recorded into the templates, as @var comments.",
        abbreviateSynopsis = true,
        sortOptions = false)
final class DeclareCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The template directories.")
    List<Path> directories = new ArrayList<>();

    @Option(
            names = "--types",
            required = true,
            paramLabel = "FILE",
            description = "The file that the option record_types named.")
    Path types = Path.of("");

    @Mixin
    SuffixOption suffix = new SuffixOption();

    @Mixin
    EngineOptions engine = new EngineOptions();

    DeclareCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        ObservedTypes observed = ObservedTypes.read(types);
        Smarty smarty = engine.prepare(directories, streams).builder().build();
        suffix.requireTemplates(smarty);
        Map<Path, Integer> changed =
                new DeclarationWriter(smarty, null, observed, UnaryOperator.identity()).write(suffix.text);
        changed.keySet().forEach(file -> streams.out().println("Wrote " + Streams.shorten(file.toString())));
        streams.out().println(DeclarationWriter.summary(changed));
        return Main.CLEAN;
    }
}
