package io.github.smarty4j.cli;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.tooling.internal.check.Report;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code smarty4j check}. */
@Command(
        name = "check",
        description = "Compile every template, report all errors, and list what the application must supply.",
        abbreviateSynopsis = true,
        sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "DIR", description = "The template directories, in the order searched.")
    List<Path> directories = new ArrayList<>();

    @Mixin
    SuffixOption suffix = new SuffixOption();

    @Mixin
    ClassPathOption classPath = new ClassPathOption();

    @Option(names = "--json", description = "Write the report as JSON.")
    boolean json;

    @Option(names = "--escaping", description = "Also report each print that is unsafe where it stands, with the fix.")
    boolean escaping;

    @Option(
            names = "--supplied",
            split = ",",
            paramLabel = "NAME",
            description = "Names that the application is known to register.")
    List<String> supplied = new ArrayList<>();

    @Option(
            names = "--stubs",
            paramLabel = "DIR",
            description = "Write a Java skeleton of what must be supplied into this source directory. "
                    + "With no other DIR, check this one and print the skeleton.")
    @Nullable
    Path stubs;

    @Option(
            names = "--stubs-class",
            paramLabel = "NAME",
            description = "The skeleton's class; ${DEFAULT-VALUE} by default.")
    String stubsClass = "com.example.TemplatePlugins";

    @Mixin
    RecordedSite recorded = new RecordedSite();

    @Mixin
    EngineOptions engine = new EngineOptions();

    CheckCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        boolean noneGiven = directories.isEmpty() && !engine.hasTemplateDir();
        if (noneGiven && stubs == null) {
            throw new IllegalArgumentException("name the directory of the templates, as in: smarty4j check templates");
        }
        Skeleton skeleton = new Skeleton(stubsClass);
        Path target = stubs == null || noneGiven ? null : stubs.resolve(skeleton.path());
        if (target != null && Files.exists(target)) {
            throw new IllegalArgumentException(
                    target + " exists and may hold your work: delete it, or choose another --stubs-class");
        }
        Report report = check(noneGiven ? List.of(Objects.requireNonNull(stubs)) : directories);
        PrintWriter out = noneGiven ? streams.err() : streams.out();
        if (json) {
            JsonReport.write(report, out);
        } else {
            TextReport.write(report, out);
        }
        out.flush();
        if (noneGiven) {
            streams.out().print(skeleton.source(recorded.typed(report.needs())));
        } else if (target != null && !report.needs().isEmpty()) {
            Files.createDirectories(target.getParent());
            Files.writeString(target, skeleton.source(recorded.typed(report.needs())));
            streams.err().println("Wrote " + target);
        }
        recorded.writeSettings(target == null ? null : stubs, streams);
        return report.isClean() ? Main.CLEAN : Main.FINDINGS;
    }

    private Report check(List<Path> roots) throws IOException {
        engine.recorded = recorded.options();
        EngineOptions.Prepared prepared = engine.prepare(Smarty.builder(), roots, classPath.entries(streams), streams);
        Report report;
        try (ProgressLine line = new ProgressLine(streams)) {
            report = prepared.classes()
                    .check(prepared.builder().build(), suffix.text, supplied)
                    .escaping(escaping)
                    .progress(line)
                    .run();
        }
        if (report.templates() == 0) {
            throw suffix.noTemplates();
        }
        return report;
    }
}
