package io.github.smarty4j.tooling.internal.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads a class path as it is written for {@code java}: with separators, and with {@code *} for a directory's jars. */
public final class WrittenClassPath {
    private WrittenClassPath() {}

    /** The entries of some paths that count from a directory. They need not exist. */
    public static List<Path> entries(List<String> paths, Path base) throws IOException {
        List<Path> entries = new ArrayList<>();
        for (String entry : String.join(File.pathSeparator, paths).split(File.pathSeparator, -1)) {
            boolean jars = entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*");
            Path path = base.resolve(jars ? entry.substring(0, entry.length() - 1) : entry)
                    .normalize();
            if (jars && Files.isDirectory(path)) {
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
        return entries;
    }
}
