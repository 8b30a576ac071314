package io.github.smarty4j.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** {@code --classpath}, which is written as for {@code java}. */
final class ClassPathOption {
    @Option(
            names = {"--classpath", "--class-path", "-cp"},
            paramLabel = "PATH",
            description = "The classes that declarations name, the application's own first. None of their code is run.")
    List<String> paths = new ArrayList<>();

    /** Builds list directories that they have had no need to make, so only a path with nothing at all is refused. */
    List<Path> entries(Streams streams) throws IOException {
        List<Path> entries = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (String entry : String.join(File.pathSeparator, paths).split(File.pathSeparator, -1)) {
            boolean jars = entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*");
            Path path = Path.of(jars ? entry.substring(0, entry.length() - 1) : entry)
                    .toAbsolutePath();
            if (!Files.exists(path)) {
                missing.add(entry);
            } else if (jars) {
                try (Stream<Path> files = Files.list(path)) {
                    files.filter(file ->
                                    file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                            .sorted()
                            .forEach(entries::add);
                }
            } else if (!entry.isEmpty()) {
                entries.add(path);
            }
        }
        if (entries.isEmpty() && !paths.isEmpty()) {
            throw new NoSuchFileException("--classpath " + String.join(File.pathSeparator, paths));
        }
        missing.forEach(entry -> streams.warn("--classpath " + entry + ": no such file"));
        return entries;
    }
}
