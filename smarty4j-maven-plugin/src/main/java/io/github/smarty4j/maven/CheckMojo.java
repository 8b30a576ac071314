package io.github.smarty4j.maven;

import io.github.smarty4j.tooling.internal.project.GoalFailure;
import io.github.smarty4j.tooling.internal.project.Goals;
import io.github.smarty4j.tooling.internal.project.ProjectDescription;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.TemplateSettings;
import io.github.smarty4j.tooling.internal.project.ProjectFile;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles every template against the project's plugins, and fails the build on an error or an unknown name. */
@Mojo(
        name = "check",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class CheckMojo extends ProjectMojo {
    /** The names of plugins, objects, classes, constants and resources that the application registers in code. */
    @Parameter(property = "smarty4j.supplied")
    List<String> supplied = List.of();

    /** The directories of themes. The templates are also checked with each of them searched first. */
    @Parameter
    List<String> themes = List.of();

    /** Whether each print that is unsafe where it stands is a finding, in templates that are not escaped by context. */
    @Parameter(property = "smarty4j.escaping", defaultValue = "false")
    boolean escaping;

    /** Whether a finding fails the build. If not, it is a warning. */
    @Parameter(property = "smarty4j.failOnError", defaultValue = "true")
    boolean failOnError = true;

    @Parameter(defaultValue = "${project.build.directory}", readonly = true)
    File buildDirectory;

    /** Also leaves the description for editors, which need it most when the check is about to fail. */
    @Override
    ProjectDescription describe() throws IOException {
        ProjectDescription project = new ProjectDescription(
                layout(), new TemplateSettings(templateDirs, suffix, options, supplied, themes, escaping));
        ProjectFile.write(project, buildDirectory.toPath().resolve(ProjectFile.NAME));
        return project;
    }

    @Override
    void execute(Goals goals) throws GoalFailure {
        goals.check(failOnError);
    }
}
