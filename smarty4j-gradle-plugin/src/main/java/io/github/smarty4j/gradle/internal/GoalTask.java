package io.github.smarty4j.gradle.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.smarty4j.tooling.internal.project.ForkedGoal;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.InputFile;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.VerificationException;
import org.gradle.jvm.toolchain.JavaLauncher;
import org.gradle.process.ExecOperations;
import org.gradle.process.ExecResult;
import org.gradle.work.DisableCachingByDefault;

/** Runs a goal on the project's own Java toolchain, so that none of its classes is loaded into Gradle's daemon. */
@DisableCachingByDefault(because = "the project's file holds absolute paths")
public abstract class GoalTask extends DefaultTask {
    @InputFile
    @PathSensitive(PathSensitivity.NONE)
    public abstract RegularFileProperty getProjectFile();

    @Classpath
    public abstract ConfigurableFileCollection getClassPath();

    @Classpath
    public abstract ConfigurableFileCollection getTooling();

    /** The directories of templates that the build names, and that are not on the class path. */
    @InputFiles
    @PathSensitive(PathSensitivity.ABSOLUTE)
    public abstract ConfigurableFileCollection getDirectories();

    @Nested
    public abstract Property<JavaLauncher> getLauncher();

    /** Where a run lists the directories outside the class path that it has read. */
    @OutputFile
    public abstract RegularFileProperty getReadDirectories();

    @Inject
    @SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements it.
    protected abstract ExecOperations getProcesses();

    /** Tells whether Gradle watches all that the last run read: the application's properties may name other directories. */
    public boolean readOnlyDeclaredInputs() {
        Path list = getReadDirectories().get().getAsFile().toPath();
        List<Path> declared = getDirectories().getFiles().stream()
                .map(directory -> directory.toPath().normalize())
                .toList();
        try {
            return Files.exists(list)
                    && Files.readAllLines(list).stream().map(Path::of).allMatch(declared::contains);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void run(String goal, Object argument) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        File java = getLauncher().get().getExecutablePath().getAsFile();
        ExecResult result = getProcesses().javaexec(process -> {
            process.setExecutable(java);
            process.jvmArgs("-XX:TieredStopAtLevel=1", "-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8");
            process.setDefaultCharacterEncoding(UTF_8.name());
            process.setClasspath(getTooling());
            process.getMainClass().set(ForkedGoal.class.getName());
            process.args(getProjectFile().get(), goal, getReadDirectories().get(), argument);
            process.setStandardOutput(out).setErrorOutput(err).setIgnoreExitValue(true);
        });
        out.toString(UTF_8).lines().forEach(getLogger()::lifecycle);
        if (result.getExitValue() != 0) {
            throw new VerificationException(err.toString(UTF_8).strip());
        }
        err.toString(UTF_8).lines().forEach(getLogger()::warn);
    }
}
