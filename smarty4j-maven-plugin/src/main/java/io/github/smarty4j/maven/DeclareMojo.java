package io.github.smarty4j.maven;

import io.github.smarty4j.tooling.internal.project.GoalFailure;
import io.github.smarty4j.tooling.internal.project.Goals;
import io.github.smarty4j.tooling.internal.project.ProjectDescription;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.TemplateSettings;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Writes the types that a run has recorded into the templates' sources, as {@code @var} comments. */
@Mojo(name = "declare", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class DeclareMojo extends ProjectMojo {
    /** The file that the option {@code record_types} named. */
    @Parameter(property = "smarty4j.types", defaultValue = "${project.build.directory}/types.tsv")
    File types;

    /** The directories of themes, whose templates get declarations too. */
    @Parameter
    List<String> themes = List.of();

    @Override
    ProjectDescription describe() {
        return new ProjectDescription(layout(), new TemplateSettings(templateDirs, suffix, options, List.of(), themes));
    }

    @Override
    void execute(Goals goals) throws IOException, GoalFailure {
        goals.declare(types.toPath());
    }
}
