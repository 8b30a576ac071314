package io.github.smarty4j.cli;

import io.github.smarty4j.Smarty;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code smarty4j render}. */
@Command(name = "render", description = "Print a page.", abbreviateSynopsis = true, sortOptions = false)
final class RenderCommand implements Callable<Integer> {
    private static final String STANDARD_INPUT = "-";

    private final Streams streams;

    @Parameters(
            paramLabel = "FILE",
            description = "The template: a file, a name in template_dir, or - for standard input.")
    String template = "";

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description =
                    "The variables, as JSON or YAML; - for standard input. A later file replaces variables of an earlier one.")
    List<String> data = new ArrayList<>();

    @Mixin
    EngineOptions engine = new EngineOptions();

    RenderCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        boolean piped = template.equals(STANDARD_INPUT);
        if (Collections.frequency(data, STANDARD_INPUT) > (piped ? 0 : 1)) {
            throw new IllegalArgumentException(
                    "standard input can be read only once: give '-' for the template or for one --data");
        }
        Map<String, @Nullable Object> variables = new LinkedHashMap<>();
        for (String file : data) {
            variables.putAll(
                    file.equals(STANDARD_INPUT)
                            ? DataFile.read("standard input", streams.in().readAllBytes())
                            : DataFile.read(file, contents(file)));
        }
        if (piped) {
            renderInput(variables);
        } else {
            renderFile(variables);
        }
        streams.bytes().flush();
        return Main.CLEAN;
    }

    private void renderInput(Map<String, @Nullable Object> variables) throws IOException {
        String source = DataFile.decode("standard input", streams.in().readAllBytes());
        Smarty.Builder builder = engine.prepare(List.of(Path.of("")), streams).builder();
        builder.resource("stdin", name -> source).build().display("stdin:-", variables, streams.bytes());
    }

    /** A file's own directory is searched last, so that it finds its neighbours with no option. */
    private void renderFile(Map<String, @Nullable Object> variables) throws IOException {
        Path file = Path.of(template);
        if (Files.isRegularFile(file)) {
            Path real = file.toRealPath();
            Smarty smarty = engine.prepare(List.of(Objects.requireNonNull(real.getParent())), streams)
                    .builder()
                    .build();
            smarty.display("file:" + real, variables, streams.bytes());
        } else if (engine.hasTemplateDir()) {
            engine.prepare(List.of(), streams).builder().build().display(template, variables, streams.bytes());
        } else {
            throw Files.isDirectory(file)
                    ? new IOException(template + " is a directory")
                    : new NoSuchFileException(template);
        }
    }

    private static byte[] contents(String file) throws IOException {
        if (Files.isDirectory(Path.of(file))) {
            throw new IOException(file + " is a directory");
        }
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            return in.readAllBytes();
        }
    }
}
