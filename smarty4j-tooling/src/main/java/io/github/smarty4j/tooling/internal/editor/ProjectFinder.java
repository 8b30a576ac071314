package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.tooling.internal.project.ProjectDescription;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.Layout;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.TemplateSettings;
import io.github.smarty4j.tooling.internal.project.ProjectFile;
import io.github.smarty4j.tooling.internal.project.WrittenClassPath;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the project that a template belongs to, and describes it, without running its build.
 *
 * @param folders those that the editor has open
 * @param templateDirs what the editor's settings give in place of the project's own; empty if they give nothing
 * @param classPath likewise
 */
public record ProjectFinder(List<Path> folders, List<String> templateDirs, List<String> classPath) {
    private static final List<String> BUILD_FILES = List.of("pom.xml", "build.gradle", "build.gradle.kts");
    private static final List<String> MAVEN_OUTPUT = List.of("target/classes");
    private static final List<String> GRADLE_OUTPUT =
            List.of("build/classes/java/main", "build/classes/kotlin/main", "build/resources/main");

    /**
     * A project.
     *
     * @param partial whether it has a build that has not compiled it yet, or nothing says which libraries that brings
     */
    record Described(ProjectDescription description, boolean partial) {}

    /** The nearest directory with a build, or else the editor's folder. The editor's settings count from that folder. */
    Path base(Path directory) {
        Path folder = folders.stream()
                .filter(directory::startsWith)
                .max(Comparator.comparingInt(Path::getNameCount))
                .orElse(null);
        if (!templateDirs.isEmpty() && !folders.isEmpty()) {
            return folder == null ? folders.get(0) : folder;
        }
        for (Path above = directory; above != null; above = above.getParent()) {
            if (hasBuild(above) || above.equals(folder)) {
                return above;
            }
        }
        return directory;
    }

    /** The files from which a description is made, whether or not they exist. */
    static List<Path> projectFiles(Path base) {
        return Stream.of("target", "build")
                .map(output -> base.resolve(output).resolve(ProjectFile.NAME))
                .toList();
    }

    Described describe(Path base) throws IOException {
        Path file = projectFiles(base).stream()
                .filter(Files::exists)
                .max(Comparator.comparingLong(each -> each.toFile().lastModified()))
                .orElse(null);
        ProjectDescription written = file == null ? null : ProjectFile.read(file);
        // A project that was copied or moved after its build has the paths of where it was.
        boolean current =
                written != null && LiveProject.real(written.layout().base()).equals(base);
        ProjectDescription own = written != null && current ? written : conventional(base);
        Layout layout = layout(own.layout());
        boolean librariesKnown = current || layout.classPath().stream().anyMatch(Files::isRegularFile);
        boolean compiled = layout.classPath().stream().anyMatch(Files::isDirectory) || !classPath.isEmpty();
        return new Described(
                new ProjectDescription(layout, settings(own.settings())),
                hasBuild(base) && !(librariesKnown && compiled));
    }

    private static boolean hasBuild(Path directory) {
        return BUILD_FILES.stream().map(directory::resolve).anyMatch(Files::exists);
    }

    private static ProjectDescription conventional(Path base) {
        Path resources = base.resolve("src/main/resources");
        List<Path> output = Stream.concat(MAVEN_OUTPUT.stream(), GRADLE_OUTPUT.stream())
                .map(base::resolve)
                .toList();
        List<String> templates = Files.isDirectory(resources)
                ? List.of()
                : List.of(Files.isDirectory(base.resolve("templates")) ? "templates" : ".");
        TemplateSettings settings = new TemplateSettings(templates, null, Map.of(), List.of(), List.of());
        return new ProjectDescription(new Layout(base, output, output, List.of(resources), List.of()), settings);
    }

    private Layout layout(Layout own) throws IOException {
        List<Path> given = WrittenClassPath.entries(classPath, own.base());
        List<Path> scanned = given.isEmpty()
                ? own.scanned()
                : given.stream().filter(entry -> !isDownloaded(entry)).toList();
        Set<Path> sources = new LinkedHashSet<>(own.sources());
        for (Path entry : Stream.concat(Stream.of(own.base()), scanned.stream()).toList()) {
            // No build puts its output deeper than build/classes/java/main.
            Stream.iterate(entry, Objects::nonNull, Path::getParent)
                    .limit(5)
                    .filter(module -> Files.isDirectory(module.resolve("src")))
                    .limit(1)
                    .flatMap(module ->
                            Stream.of("src/main/java", "src/main/kotlin", "src").map(module::resolve))
                    .forEach(sources::add);
        }
        // The editor's class path need not have the application's properties.
        List<Path> all = Stream.concat(given.stream(), own.resources().stream()).toList();
        return new Layout(
                own.base(), given.isEmpty() ? own.classPath() : all, scanned, own.resources(), List.copyOf(sources));
    }

    /** Searching a hundred libraries for plugins would take seconds after each compilation. */
    private static boolean isDownloaded(Path entry) {
        String path = entry.toString().replace(File.separatorChar, '/');
        return path.contains("/.m2/repository/") || path.contains("/caches/modules-2/");
    }

    private TemplateSettings settings(TemplateSettings own) {
        return templateDirs.isEmpty()
                ? own
                : new TemplateSettings(
                        templateDirs, own.suffix(), own.options(), own.supplied(), own.themes(), own.escaping());
    }
}
