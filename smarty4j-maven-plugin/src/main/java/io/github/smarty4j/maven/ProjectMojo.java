package io.github.smarty4j.maven;

import io.github.smarty4j.tooling.internal.project.GoalFailure;
import io.github.smarty4j.tooling.internal.project.Goals;
import io.github.smarty4j.tooling.internal.project.ProjectDescription;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.Layout;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.TemplateSettings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    @Parameter(defaultValue = "${project.compileSourceRoots}", readonly = true)
    List<String> sources = List.of();

    @Parameter(defaultValue = "${project.resources}", readonly = true)
    List<Resource> resources = List.of();

    @Parameter(defaultValue = "${project.artifacts}", readonly = true)
    Set<Artifact> dependencies = Set.of();

    @Parameter(defaultValue = "${project.groupId}", readonly = true)
    String groupId;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    String pluginVersion;

    abstract void execute(Goals goals) throws IOException, GoalFailure;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped, as smarty4j.skip is set.");
            return;
        }
        try (Goals goals = new Goals(describe(), new MavenBuild(getLog(), classesDirectory.isDirectory()))) {
            if (goals.project().hasFramework() && !classesDirectory.isDirectory()) {
                getLog().warn("The project is not compiled, so its properties are unknown:"
                        + " put \"compile\" before this goal.");
            }
            execute(goals);
        } catch (IOException e) {
            throw new MojoExecutionException(e.toString(), e);
        } catch (GoalFailure e) {
            throw new MojoFailureException(e.getMessage(), e.getCause());
        }
    }

    ProjectDescription describe() throws IOException {
        return new ProjectDescription(
                layout(), new TemplateSettings(templateDirs, suffix, options, List.of(), List.of()));
    }

    Layout layout() {
        List<Path> own = new ArrayList<>(List.of(classesDirectory.toPath()));
        List<Path> classPath = new ArrayList<>(own);
        for (Artifact dependency : dependencies) {
            if (dependency.getArtifactHandler().isAddedToClasspath()) {
                checkVersion(dependency);
                classPath.add(dependency.getFile().toPath());
                if (ProjectDescription.isOwnGroup(dependency.getGroupId(), groupId)) {
                    own.add(dependency.getFile().toPath());
                }
            }
        }
        Path base = basedir.toPath();
        return new Layout(
                base,
                classPath,
                own,
                resources.stream()
                        .map(Resource::getDirectory)
                        .map(base::resolve)
                        .toList(),
                sources.stream().map(base::resolve).toList());
    }

    private void checkVersion(Artifact dependency) {
        if (dependency.getArtifactId().equals("smarty4j-core")
                && !dependency.getBaseVersion().equals(pluginVersion)) {
            getLog().warn("The project uses smarty4j " + dependency.getBaseVersion()
                    + ", but its templates are read by " + pluginVersion + ". Give the plugin the same version.");
        }
    }
}
