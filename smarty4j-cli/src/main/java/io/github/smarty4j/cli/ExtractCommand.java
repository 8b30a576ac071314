package io.github.smarty4j.cli;

import io.github.smarty4j.Extraction;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.tooling.internal.check.Problem;
import io.github.smarty4j.tooling.internal.check.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code smarty4j extract}. */
@Command(
        name = "extract",
        description = "Write the translatable messages to a .pot file for each domain.",
        abbreviateSynopsis = true,
        sortOptions = false)
final class ExtractCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "DIR", description = "The template directories.")
    List<Path> directories = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Where to write; the working directory by default.")
    Path output = Path.of("");

    @Mixin
    SuffixOption suffix = new SuffixOption();

    @Mixin
    EngineOptions engine = new EngineOptions();

    ExtractCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        if (directories.isEmpty() && !engine.hasTemplateDir()) {
            throw new IllegalArgumentException(
                    "name the directory of the templates, as in: smarty4j extract templates");
        }
        if (output.toString().endsWith(".pot") && !Files.isDirectory(output)) {
            throw new IllegalArgumentException(
                    "--output takes a directory, as each domain has a file of its own, such as messages.pot");
        }
        Smarty smarty = engine.prepare(directories, streams).builder().build();
        suffix.requireTemplates(smarty);
        Extraction extraction = smarty.extractMessages(suffix.text);
        extraction.warnings().forEach(warning -> streams.warn(Problem.describe(smarty, warning, Streams::shorten)));
        extraction.errors().forEach(error -> streams.err().println(Problem.describe(smarty, error, Streams::shorten)));
        if (!extraction.errors().isEmpty()) {
            streams.err()
                    .println("Nothing was written, as the messages of "
                            + Report.count(extraction.errors().size(), "template") + " would be missing.");
            return Main.FINDINGS;
        }
        for (Path file : extraction.writeTo(output.toAbsolutePath())) {
            streams.out().println("Wrote " + Streams.shorten(file.normalize().toString()));
        }
        return Main.CLEAN;
    }
}
