package io.github.smarty4j.tooling.internal.compare;

import io.github.smarty4j.internal.options.Directory;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.source.SearchPath;
import io.github.smarty4j.tooling.internal.recording.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The template directories that a comparison reads, which need not be where the recorded machine had them. */
final class SiteCopy {
    private final List<String> recorded;
    private final List<Path> directories = new ArrayList<>();

    SiteCopy(Setup setup, Settings settings) {
        recorded = setup.directories("template_dir").stream()
                .map(SiteCopy::withSlashes)
                .toList();
        boolean isOnClassPath = false;
        for (Directory directory : settings.get(Option.TEMPLATE_DIR)) {
            if (directory.location().startsWith("classpath:")) {
                isOnClassPath = true;
            } else {
                directories.add(SearchPath.diskPath(directory.location())
                        .toAbsolutePath()
                        .normalize());
            }
        }
        if (!isOnClassPath && !recorded.isEmpty() && directories.stream().noneMatch(Files::isDirectory)) {
            throw new IllegalArgumentException(directories.get(0)
                    + ": no such directory; name your copy of the templates with the option template_dir");
        }
    }

    private static String withSlashes(String path) {
        return path.replace('\\', '/').replaceAll("/+", "/").replaceFirst("/$", "");
    }

    /** The file here of one that the recorded machine named by its full path, or null. */
    @Nullable
    Path find(String path) {
        String full = withSlashes(path.replaceFirst("^file:", ""));
        for (int i = 0; i < recorded.size(); i++) {
            if (full.startsWith(recorded.get(i) + "/")) {
                String relative = full.substring(recorded.get(i).length() + 1);
                for (Path directory :
                        directories.size() == recorded.size() ? List.of(directories.get(i)) : directories) {
                    Path file = directory.resolve(relative).normalize();
                    if (file.startsWith(directory) && Files.isRegularFile(file)) {
                        return file;
                    }
                }
            }
        }
        return null;
    }

    /** Every template, with its name in the first directory that holds it. */
    Map<Path, String> templates(String suffix) throws IOException {
        Map<Path, String> all = new LinkedHashMap<>();
        Set<String> names = new HashSet<>();
        for (Path directory : directories) {
            try (Stream<Path> files =
                    Files.isDirectory(directory) ? Files.walk(directory.resolve(".")) : Stream.empty()) {
                for (Path file : files.map(Path::normalize).sorted().toList()) {
                    if (file.toString().endsWith(suffix) && Files.isRegularFile(file) && !all.containsKey(file)) {
                        String name = withSlashes(directory.relativize(file).toString());
                        all.put(file, names.add(name) ? name : withSlashes(file.toString()));
                    }
                }
            }
        }
        return all;
    }
}
