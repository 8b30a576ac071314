package io.github.smarty4j.cli;

import io.github.smarty4j.tooling.internal.check.Need;
import io.github.smarty4j.tooling.internal.recording.ApplicationYaml;
import io.github.smarty4j.tooling.internal.recording.RecordedTypes;
import io.github.smarty4j.tooling.internal.recording.Recordings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The argument {@code --recordings} of {@code check}, and what that takes from them. */
final class RecordedSite {
    @Option(
            names = "--recordings",
            paramLabel = "DIR",
            description = "Check under the settings of a recorded PHP site. With --stubs, take the parameters' types "
                    + "from its calls, and write the matching application.yml.")
    @Nullable
    Path directory;

    private Map<String, Object> options = Map.of();

    Map<String, Object> options() throws IOException {
        if (directory != null) {
            options = new Recordings(directory).commonestOptions();
        }
        // The directories are those of another machine.
        Map<String, Object> portable = new LinkedHashMap<>(options);
        portable.keySet().removeAll(List.of("template_dir", "config_dir"));
        return portable;
    }

    List<Need> typed(List<Need> needs) throws IOException {
        return directory == null ? needs : new RecordedTypes(new Recordings(directory)).refine(needs);
    }

    /** @param stubs where the skeleton goes, or null */
    void writeSettings(@Nullable Path stubs, Streams streams) throws IOException {
        if (directory == null || stubs == null) {
            return;
        }
        Path file = Files.createDirectories(stubs).resolve("application.yml");
        if (Files.exists(file)) {
            streams.warn(
                    file + " exists, and is left as it is. The recorded settings are:\n" + ApplicationYaml.of(options));
        } else {
            Files.writeString(file, ApplicationYaml.of(options));
            streams.err().println("Wrote " + file + ", to be merged into your application's");
        }
    }
}
