package io.github.smarty4j.tooling.internal.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a build knows of a project. */
public record ProjectDescription(Layout layout, TemplateSettings settings) {
    /**
     * Where things are. What has not been built yet is listed all the same.
     *
     * @param base the project's directory
     * @param classPath all that the application runs with, its own output first
     * @param scanned the entries of the class path that are searched for plugins
     * @param resources the source directories of its resources
     * @param sources the source directories of its classes
     */
    public record Layout(
            Path base, List<Path> classPath, List<Path> scanned, List<Path> resources, List<Path> sources) {}

    /**
     * What the build says of templates, which overrides what the application says.
     *
     * @param supplied names that the application registers in code
     * @param escaping whether the check reports prints that are unsafe where they stand
     */
    public record TemplateSettings(
            List<String> templateDirs,
            @Nullable String suffix,
            Map<String, String> options,
            List<String> supplied,
            List<String> themes,
            boolean escaping) {
        public TemplateSettings(
                List<String> templateDirs,
                @Nullable String suffix,
                Map<String, String> options,
                List<String> supplied,
                List<String> themes) {
            this(templateDirs, suffix, options, supplied, themes, false);
        }
    }

    /** Tells whether a dependency is of a project's group, or of one below that, and so may hold its plugins. */
    public static boolean isOwnGroup(String dependency, String project) {
        return !project.isEmpty() && (dependency + ".").startsWith(project + ".");
    }
}
