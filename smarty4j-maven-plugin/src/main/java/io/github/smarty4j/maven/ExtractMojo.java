package io.github.smarty4j.maven;

import io.github.smarty4j.tooling.internal.project.GoalFailure;
import io.github.smarty4j.tooling.internal.project.Goals;
import java.io.File;
import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Writes the translatable messages of the templates to a {@code .pot} file for each domain. */
@Mojo(
        name = "extract",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class ExtractMojo extends ProjectMojo {
    /** Where the files are written. */
    @Parameter(property = "smarty4j.potDirectory", defaultValue = "${project.build.directory}/locale")
    File potDirectory;

    @Override
    void execute(Goals goals) throws IOException, GoalFailure {
        goals.extract(potDirectory.toPath());
    }
}
