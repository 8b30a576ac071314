package io.github.smarty4j.tooling.internal.recording;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A directory of recordings: a file for each render in {@code pages}, and in {@code data} the values they share. */
public final class Recordings {
    private final Path directory;
    private final List<Path> files;
    private @Nullable Charset charset;

    /** @throws IllegalArgumentException if there are none */
    public Recordings(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            throw new IllegalArgumentException(
                    directory + (Files.exists(directory) ? " is not a directory" : ": no such directory"));
        }
        this.directory = directory;
        Path pages = directory.resolve("pages");
        try (Stream<Path> all = Files.isDirectory(pages) ? Files.list(pages) : Stream.empty()) {
            // Archives made on a Mac hold a file ._name beside each real one.
            files = all.filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.json"))
                    .sorted()
                    .toList();
        }
        if (files.isEmpty()) {
            throw new IllegalArgumentException(directory
                    + " holds no recordings: name the directory that was given to Recorder::attach,"
                    + " which has them in 'pages'");
        }
    }

    /** Reads the site's strings in this character set from now on: old sites often never told Smarty of theirs. */
    public void readAs(Charset actual) {
        charset = actual;
    }

    /** In the order recorded. */
    public List<Path> files() {
        return files;
    }

    /**
     * Reads a page afresh.
     *
     * @throws IllegalArgumentException if the file, or one that it refers to, is not what the recorder wrote
     */
    public Recording read(Path file) {
        return new RecordingReader(file, directory.resolve("data"), charset).read();
    }

    /** The options under which most pages were rendered. */
    public Map<String, Object> commonestOptions() {
        Map<Map<String, Object>, Integer> counts = new LinkedHashMap<>();
        files.forEach(file -> counts.merge(read(file).setup().options(), 1, Integer::sum));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
