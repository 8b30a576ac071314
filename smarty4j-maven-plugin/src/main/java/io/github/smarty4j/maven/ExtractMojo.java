package io.github.smarty4j.maven;

import io.github.smarty4j.Extraction;
import io.github.smarty4j.tooling.internal.check.Problem;
import io.github.smarty4j.tooling.internal.check.Report;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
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
    void execute(Project project) throws IOException, MojoFailureException {
        Extraction extraction = project.smarty().extractMessages(project.suffix());
        extraction
                .warnings()
                .forEach(warning -> getLog().warn(Problem.describe(project.smarty(), warning, project.files())));
        extraction
                .errors()
                .forEach(error -> getLog().error(Problem.describe(project.smarty(), error, project.files())));
        if (!extraction.errors().isEmpty()) {
            throw new MojoFailureException("Nothing was written, as the messages of "
                    + Report.count(extraction.errors().size(), "template") + " would be missing.");
        }
        for (Path file : extraction.writeTo(potDirectory.toPath())) {
            getLog().info("Wrote " + file);
        }
    }
}
