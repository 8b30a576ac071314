package io.github.smarty4j.gradle.internal;

import io.github.smarty4j.gradle.Smarty4jExtension;
import io.github.smarty4j.tooling.internal.project.ProjectDescription;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.Layout;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.TemplateSettings;
import io.github.smarty4j.tooling.internal.project.ProjectFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** Writes the project's file, for the other tasks and for editors. It needs only paths, so it compiles nothing. */
@DisableCachingByDefault(because = "the file holds absolute paths")
public abstract class DescribeTask extends DefaultTask {
    @Internal
    public abstract DirectoryProperty getBase();

    @Internal
    public abstract ConfigurableFileCollection getClassPath();

    @Internal
    public abstract ConfigurableFileCollection getScanned();

    @Internal
    public abstract ConfigurableFileCollection getResources();

    @Internal
    public abstract ConfigurableFileCollection getSources();

    @Internal
    public abstract Property<Smarty4jExtension> getSettings();

    @OutputFile
    public abstract RegularFileProperty getProjectFile();

    /** All that the file will say. */
    @Input
    public String getContent() {
        return describe().toString();
    }

    @TaskAction
    public void write() throws IOException {
        ProjectFile.write(describe(), getProjectFile().get().getAsFile().toPath());
    }

    private ProjectDescription describe() {
        Smarty4jExtension settings = getSettings().get();
        Map<String, String> options = new TreeMap<>();
        settings.getOptions().get().forEach((name, value) -> options.put(name, value.toString()));
        return new ProjectDescription(
                new Layout(
                        getBase().get().getAsFile().toPath(),
                        paths(getClassPath()),
                        paths(getScanned()),
                        paths(getResources()),
                        paths(getSources())),
                new TemplateSettings(
                        settings.getTemplateDirs().get(),
                        settings.getSuffix().getOrNull(),
                        options,
                        settings.getSupplied().get(),
                        settings.getThemes().get(),
                        settings.getEscaping().getOrElse(false)));
    }

    private static List<Path> paths(FileCollection files) {
        return files.getFiles().stream().map(File::toPath).toList();
    }
}
