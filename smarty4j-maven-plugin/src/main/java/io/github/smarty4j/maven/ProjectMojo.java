package io.github.smarty4j.maven;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.tooling.internal.check.PluginScan;
import io.github.smarty4j.tooling.internal.project.ProjectSetup;
import io.github.smarty4j.tooling.internal.project.TemplateSearch;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that works with an engine configured as the project's own will be. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class ProjectMojo extends AbstractMojo {
    private static final String CLASSPATH = "classpath:";

    /**
     * The template directories: paths from the project's directory, or {@code classpath:} locations. By default they are
     * those of a Spring Boot application's properties, or else {@code classpath:/templates/}.
     */
    @Parameter
    List<String> templateDirs = List.of();

    /** Engine options by name, such as {@code left_delimiter}. They override those of the application's properties. */
    @Parameter
    Map<String, String> options = Map.of();

    /** How the names of templates end. By default it is {@code smarty.suffix}, or else {@code .tpl}. */
    @Parameter(property = "smarty4j.suffix")
    @Nullable
    String suffix;

    /** Skips the goal. */
    @Parameter(property = "smarty4j.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${project.basedir}", readonly = true)
    File basedir;

    @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
    File classesDirectory;

    @Parameter(defaultValue = "${project.resources}", readonly = true)
    List<Resource> resources = List.of();

    @Parameter(defaultValue = "${project.artifacts}", readonly = true)
    Set<Artifact> dependencies = Set.of();

    @Parameter(defaultValue = "${project.groupId}", readonly = true)
    String groupId;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    String pluginVersion;

    /**
     * The project's engine.
     *
     * @param supplied the names that exist only once the application runs
     * @param files turns the location of a template into the path of its source
     */
    record Project(Smarty smarty, String suffix, Set<String> supplied, UnaryOperator<String> files) {}

    abstract void execute(Project project) throws IOException, MojoFailureException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped, as smarty4j.skip is set.");
            return;
        }
        List<Path> own = new ArrayList<>(
                Files.isDirectory(classesDirectory.toPath()) ? List.of(classesDirectory.toPath()) : List.of());
        List<Path> classPath = new ArrayList<>(own);
        for (Artifact dependency : dependencies) {
            if (dependency.getArtifactHandler().isAddedToClasspath()) {
                checkVersion(dependency);
                classPath.add(dependency.getFile().toPath());
                if ((dependency.getGroupId() + ".").startsWith(groupId + ".")) {
                    own.add(dependency.getFile().toPath());
                }
            }
        }
        List<Path> sources = resources.stream()
                .map(resource -> basedir.toPath().resolve(resource.getDirectory()))
                .filter(Files::isDirectory)
                .toList();
        Thread thread = Thread.currentThread();
        ClassLoader mavens = thread.getContextClassLoader();
        try (ProjectClassLoader built = new ProjectClassLoader(classPath);
                ProjectClassLoader edited = new ProjectClassLoader(sources, built)) {
            thread.setContextClassLoader(built);
            execute(project(PluginScan.of(own, built, getLog()::warn), built, edited));
        } catch (IOException e) {
            throw new MojoExecutionException(e.toString(), e);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("The Smarty engine cannot be configured: " + e.getMessage(), e);
        } finally {
            thread.setContextClassLoader(mavens);
        }
    }

    private void checkVersion(Artifact dependency) {
        if (dependency.getArtifactId().equals("smarty4j-core")
                && !dependency.getBaseVersion().equals(pluginVersion)) {
            getLog().warn("The project uses smarty4j " + dependency.getBaseVersion()
                    + ", but its templates are read by " + pluginVersion + ". Give the plugin the same version.");
        }
    }

    private Project project(PluginScan scan, ClassLoader built, ClassLoader edited) throws MojoFailureException {
        ProjectSetup setup = ProjectSetup.of(
                scan, built, edited, new ProjectSetup.BuildSettings(basedir.toPath(), templateDirs, options));
        if (setup.hasFramework() && !classesDirectory.isDirectory()) {
            getLog().warn(
                            "The project is not compiled, so its properties are unknown: put \"compile\" before this goal.");
        }
        String ending = Objects.requireNonNullElse(suffix, setup.suffix());
        TemplateSearch search = TemplateSearch.of(setup.smarty(), ending);
        if (search.found().isEmpty()) {
            throw new MojoFailureException("No file in " + search.directories() + " has a name that ends in '" + ending
                    + "'. Set <templateDirs> or <suffix>.");
        }
        return new Project(setup.smarty(), ending, setup.supplied(), location -> file(location, edited));
    }

    String anchor(String location) {
        return ProjectSetup.anchor(location, basedir.toPath());
    }

    private static String file(String location, ClassLoader loader) {
        URL url =
                location.startsWith(CLASSPATH) ? loader.getResource(location.substring(CLASSPATH.length() + 1)) : null;
        try {
            return url == null
                    ? location
                    : url.getProtocol().equals("file") ? Path.of(url.toURI()).toString() : url.toString();
        } catch (URISyntaxException e) {
            return url.toString();
        }
    }
}
