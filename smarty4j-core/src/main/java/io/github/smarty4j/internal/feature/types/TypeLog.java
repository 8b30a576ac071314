package io.github.smarty4j.internal.feature.types;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The file that the option {@code record_types} names. Each line has a template's name, a variable and a type, with tabs
 * between them. Lines are only added, each in one write, so templates and processes may share the file, and a line
 * may occur again.
 */
final class TypeLog {
    /** Starts the file, with the version of its format. */
    private static final String HEADER = "# smarty4j types 1\n";

    /** The type of a variable that was not set. */
    static final String UNSET = "-";

    private final Path file;
    private final Set<String> written = ConcurrentHashMap.newKeySet();

    TypeLog(Path file) {
        this.file = file.toAbsolutePath();
    }

    void add(String template, String variable, String type) {
        String line = template + "\t" + variable + "\t" + type + "\n";
        if (written.add(line)) {
            append(line);
        }
    }

    private void append(String line) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.writeString(
                    file,
                    Files.exists(file) && Files.size(file) > 0 ? line : HEADER + line,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        } catch (IOException e) {
            System.getLogger("io.github.smarty4j")
                    .log(
                            System.Logger.Level.WARNING,
                            "cannot record types in " + file + " (option record_types): " + e);
        }
    }
}
