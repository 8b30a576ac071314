package io.github.smarty4j.cli;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.tooling.internal.check.PluginScan;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    /**
     * A builder that has the options and the plugins.
     *
     * @param supplied the names of plugins that were found but could not be registered
     */
    record Prepared(Smarty.Builder builder, Set<String> supplied) {}

    boolean hasTemplateDir() {
        return options().containsKey(TEMPLATE_DIR);
    }

    /** Configures an engine that searches {@code directories} after those of the option {@code template_dir}. */
    Prepared prepare(List<Path> directories, Streams streams) throws IOException {
        Map<String, Object> options = options();
        if (!directories.isEmpty()) {
            options.put(TEMPLATE_DIR, join(options.get(TEMPLATE_DIR), directories));
        }
        Smarty.Builder builder = Smarty.builder().options(options);
        if (plugins.isEmpty()) {
            return new Prepared(builder, Set.of());
        }
        List<Path> roots = new ArrayList<>();
        List<URL> urls = new ArrayList<>();
        for (String entry : String.join(File.pathSeparator, plugins).split(File.pathSeparator, -1)) {
            Path root = Path.of(entry);
            if (entry.isEmpty() || !Files.exists(root)) {
                throw new NoSuchFileException("--plugins " + entry);
            }
            roots.add(root);
            urls.add(root.toUri().toURL());
        }
        // The loader stays open until the command, and with it the JVM, ends.
        ClassLoader loader = new URLClassLoader(urls.toArray(new URL[0]), EngineOptions.class.getClassLoader());
        builder.classLoader(loader);
        return new Prepared(builder, PluginScan.of(roots, loader, streams::warn).registerWith(builder));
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
