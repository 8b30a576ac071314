package io.github.smarty4j.tooling.internal.project;

import io.github.smarty4j.tooling.internal.project.ProjectDescription.Layout;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.TemplateSettings;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The file in which a build leaves its {@link ProjectDescription} for other processes, such as an editor's. */
public final class ProjectFile {
    /** Its path below a build's output directory. */
    public static final String NAME = "smarty4j/project.properties";

    private static final String FORMAT = "1";
    private static final String OPTION = "option.";

    private ProjectFile() {}

    /** Replaces the file in one step, and only if it differs: a running editor loads the project anew when it changes. */
    public static void write(ProjectDescription project, Path file) throws IOException {
        Layout layout = project.layout();
        TemplateSettings settings = project.settings();
        Properties all = new Properties();
        all.setProperty("format", FORMAT);
        all.setProperty("base", layout.base().toString());
        put(all, "classPath", layout.classPath());
        put(all, "scanned", layout.scanned());
        put(all, "resources", layout.resources());
        put(all, "sources", layout.sources());
        put(all, "templateDirs", settings.templateDirs());
        put(all, "supplied", settings.supplied());
        put(all, "themes", settings.themes());
        if (settings.escaping()) {
            all.setProperty("escaping", "true");
        }
        if (settings.suffix() != null) {
            all.setProperty("suffix", settings.suffix());
        }
        settings.options().forEach((name, value) -> all.setProperty(OPTION + name, value == null ? "" : value));

        StringWriter dated = new StringWriter();
        all.store(dated, null);
        String text = dated.toString().lines().skip(1).sorted().collect(Collectors.joining("\n", "", "\n"));
        if (!Files.exists(file) || !SourceFiles.read(file).equals(text)) {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Path draft = Files.writeString(file.resolveSibling(file.getFileName() + ".new"), text);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Reads a file of this format, and refuses any other. */
    public static ProjectDescription read(Path file) throws IOException {
        Properties all = new Properties();
        all.load(new StringReader(SourceFiles.read(file)));
        String format = all.getProperty("format");
        String base = all.getProperty("base");
        if (format != null && !format.equals(FORMAT)) {
            throw new IOException(file + " has format " + format + ", and this version of smarty4j reads format "
                    + FORMAT + ": use the same version in the build and in the editor");
        } else if (format == null || base == null) {
            throw new IOException(file + " is damaged: run the build's check to write it again");
        }
        Map<String, String> options = new TreeMap<>();
        for (String key : all.stringPropertyNames()) {
            if (key.startsWith(OPTION)) {
                options.put(key.substring(OPTION.length()), all.getProperty(key));
            }
        }
        return new ProjectDescription(
                new Layout(
                        Path.of(base),
                        paths(all, "classPath"),
                        paths(all, "scanned"),
                        paths(all, "resources"),
                        paths(all, "sources")),
                new TemplateSettings(
                        list(all, "templateDirs"),
                        all.getProperty("suffix"),
                        options,
                        list(all, "supplied"),
                        list(all, "themes"),
                        Boolean.parseBoolean(all.getProperty("escaping"))));
    }

    private static void put(Properties all, String name, List<?> values) {
        for (int i = 0; i < values.size(); i++) {
            all.setProperty(name + "." + i, values.get(i).toString());
        }
    }

    private static List<String> list(Properties all, String name) {
        List<String> values = new ArrayList<>();
        while (all.containsKey(name + "." + values.size())) {
            values.add(all.getProperty(name + "." + values.size()));
        }
        return values;
    }

    private static List<Path> paths(Properties all, String name) {
        return list(all, name).stream().map(Path::of).toList();
    }
}
