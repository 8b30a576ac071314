package io.github.smarty4j.cli;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.tooling.internal.compare.Comparer;
import io.github.smarty4j.tooling.internal.compare.ComparisonHtml;
import io.github.smarty4j.tooling.internal.compare.ComparisonJson;
import io.github.smarty4j.tooling.internal.compare.ComparisonText;
import io.github.smarty4j.tooling.internal.compare.Tally;
import io.github.smarty4j.tooling.internal.recording.Recordings;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code smarty4j compare}. */
@Command(
        name = "compare",
        description = "Render the recordings of a PHP site again, and report where the pages differ.",
        abbreviateSynopsis = true,
        sortOptions = false)
final class CompareCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "RECORDINGS", description = "The directory that the recorder wrote to.")
    Path directory = Path.of("");

    @Option(names = "--json", description = "Write the report as JSON.")
    boolean json;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write a report with the pages side by side.")
    @Nullable
    Path html;

    @Mixin
    SuffixOption suffix = new SuffixOption();

    @Mixin
    EngineOptions engine = new EngineOptions();

    CompareCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Tally tally = new Comparer(new Recordings(directory), this::builder).compareAll(suffix.text);
        if (json) {
            ComparisonJson.write(tally, streams.out());
        } else {
            ComparisonText.write(tally, streams.out());
        }
        if (html != null) {
            try (OutputStream out = Files.newOutputStream(html)) {
                ComparisonHtml.write(tally, out);
            }
        }
        return tally.isClean() ? Main.CLEAN : Main.FINDINGS;
    }

    private Smarty.Builder builder(Map<String, Object> recorded) {
        engine.recorded = recorded;
        try {
            return engine.prepare(List.of(), streams).builder();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
