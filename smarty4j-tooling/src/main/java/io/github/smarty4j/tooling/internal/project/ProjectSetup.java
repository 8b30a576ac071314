package io.github.smarty4j.tooling.internal.project;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.internal.access.Directories;
import io.github.smarty4j.internal.framework.Framework;
import io.github.smarty4j.tooling.internal.check.PluginScan;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * A project's engine, with what its framework, its classes and its build give it.
 *
 * @param suffix how the names of templates end
 * @param supplied the names that exist only once the application runs
 * @param hasFramework whether options were looked for in the application's own properties
 */
public record ProjectSetup(Smarty smarty, String suffix, Set<String> supplied, boolean hasFramework) {
    /**
     * What a build says of the engine, which overrides what the application says.
     *
     * @param base the project's directory
     */
    public record BuildSettings(Path base, List<String> templateDirs, Map<String, String> options) {}

    /**
     * Sets up the engine.
     *
     * @param built the application's classes and resources, as built
     * @param edited the same, but with each resource in its source directory
     * @throws IllegalArgumentException if an option or a plugin is invalid
     */
    public static ProjectSetup of(PluginScan scan, ClassLoader built, ClassLoader edited, BuildSettings build) {
        Smarty.Builder builder = Smarty.builder().classLoader(edited).templateDir("classpath:/templates/");
        Optional<Framework> framework =
                ServiceLoader.load(Framework.class, built).findFirst();
        Framework.Setup setup = framework
                .map(found -> found.configure(builder, built, scan.classes()))
                .orElse(new Framework.Setup(".tpl", Set.of()));
        builder.options(build.options());
        if (!build.templateDirs().isEmpty()) {
            builder.option("template_dir", build.templateDirs());
        }
        Directories.anchor(builder, build.base());
        Set<String> supplied = new HashSet<>(setup.supplied());
        supplied.addAll(scan.registerWith(builder));
        return new ProjectSetup(builder.build(), setup.suffix(), supplied, framework.isPresent());
    }

    /** Resolves a directory as those in options are. */
    public static String anchor(String location, Path base) {
        return Directories.anchor(location, base);
    }
}
