package io.github.smarty4j.cli;

import io.github.smarty4j.tooling.internal.project.WrittenClassPath;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
        List<Path> all = WrittenClassPath.entries(paths, Path.of("").toAbsolutePath());
        List<Path> entries = all.stream().filter(Files::exists).toList();
        if (entries.isEmpty() && !paths.isEmpty()) {
            throw new NoSuchFileException("--classpath " + String.join(File.pathSeparator, paths));
        }
        all.stream()
                .filter(entry -> !entries.contains(entry))
                .forEach(entry -> streams.warn("--classpath " + Streams.shorten(entry.toString()) + ": no such file"));
        return entries;
    }
}
