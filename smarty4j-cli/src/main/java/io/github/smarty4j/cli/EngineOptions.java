package io.github.smarty4j.cli;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.tooling.internal.project.GivenClasses;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments with which every command configures its engine. */
final class EngineOptions {
    private static final String TEMPLATE_DIR = "template_dir";

    @Option(
            names = "--option",
            paramLabel = "NAME=VALUE",
            description = "Set an engine option. Repeat a name for a list; write NAME.KEY=VALUE for a map.")
    List<String> assignments = new ArrayList<>();

    @Option(
            names = "--plugins",
            paramLabel = "PATH",
            description = "Use the plugins in a jar or a directory of classes. Repeat it, or give a class path.")
    List<String> plugins = new ArrayList<>();

    /** What a recorded site had, which {@code --option} overrides. */
    Map<String, Object> recorded = Map.of();

    /** A builder that has the options and the plugins. */
    record Prepared(Smarty.Builder builder, GivenClasses classes) {}

    boolean hasTemplateDir() {
        return options().containsKey(TEMPLATE_DIR);
    }

    /** Configures an engine that searches {@code directories} after those of the option {@code template_dir}. */
    Prepared prepare(List<Path> directories, Streams streams) throws IOException {
        return prepare(Smarty.builder(), directories, List.of(), streams);
    }

    /** Does the same to a given builder, with the classes that declarations name. */
    Prepared prepare(Smarty.Builder builder, List<Path> directories, List<Path> classPath, Streams streams)
            throws IOException {
        Map<String, Object> options = options();
        if (!directories.isEmpty()) {
            options.put(TEMPLATE_DIR, join(options.get(TEMPLATE_DIR), directories));
        }
        GivenClasses classes = new GivenClasses(pluginRoots(), classPath, streams::warn);
        recorded.forEach(options::putIfAbsent);
        classes.configure(builder, options);
        return new Prepared(builder, classes);
    }

    private List<Path> pluginRoots() throws NoSuchFileException {
        List<Path> roots = new ArrayList<>();
        for (String path : plugins) {
            for (String entry : path.split(File.pathSeparator, -1)) {
                if (entry.isEmpty() || !Files.exists(Path.of(entry))) {
                    throw new NoSuchFileException("--plugins " + entry);
                }
                roots.add(Path.of(entry));
            }
        }
        return roots;
    }

    private static Object join(@Nullable Object configured, List<Path> directories) {
        Map<Object, Object> all = new LinkedHashMap<>();
        if (configured instanceof Map<?, ?> named) {
            all.putAll(named);
        } else if (configured != null) {
            asList(configured).forEach(location -> all.put(Integer.toString(all.size()), location));
        }
        for (Path directory : directories) {
            if (!Files.isDirectory(directory)) {
                throw new IllegalArgumentException(
                        directory + (Files.exists(directory) ? " is not a directory" : ": no such directory"));
            }
            int index = all.size();
            while (all.putIfAbsent(
                            Integer.toString(index), directory.toAbsolutePath().toString())
                    != null) {
                index++;
            }
        }
        return all;
    }

    private Map<String, Object> options() {
        Map<String, Object> options = new LinkedHashMap<>();
        Map<String, Map<String, Object>> maps = new LinkedHashMap<>();
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            if (equals < 1) {
                throw new IllegalArgumentException("--option takes NAME=VALUE, not '" + assignment + "'");
            }
            String[] path = assignment.substring(0, equals).split("\\.", 2);
            String name = path[0].replace('-', '_');
            Map<String, Object> target =
                    path.length == 1 ? options : maps.computeIfAbsent(name, key -> new LinkedHashMap<>());
            target.merge(path.length == 1 ? name : path[1], assignment.substring(equals + 1), EngineOptions::append);
        }
        maps.forEach((name, map) -> {
            if (options.put(name, map) != null) {
                throw new IllegalArgumentException(
                        "--option gives '" + name + "' both a value and keys; keep one or the other");
            }
        });
        return options;
    }

    private static Object append(Object earlier, Object value) {
        List<Object> values = new ArrayList<>(asList(earlier));
        values.add(value);
        return values;
    }

    private static List<?> asList(Object value) {
        return value instanceof List<?> list ? list : List.of(value);
    }
}
