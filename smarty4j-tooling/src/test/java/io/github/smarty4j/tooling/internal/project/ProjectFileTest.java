package io.github.smarty4j.tooling.internal.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.github.smarty4j.tooling.internal.project.ProjectDescription.Layout;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.TemplateSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFileTest {
    private static final ProjectDescription PROJECT = new ProjectDescription(
            new Layout(
                    Path.of("/my shop"),
                    IntStream.range(0, 12).mapToObj(i -> Path.of(i + ".jar")).toList(),
                    List.of(Path.of("0.jar")),
                    List.of(Path.of("resources")),
                    List.of(Path.of("java"))),
            new TemplateSettings(
                    List.of("C:\\views", "classpath:/größe/"),
                    ".html",
                    Map.of("left_delimiter", " #{=\n"),
                    List.of("cart"),
                    List.of("night")));

    @TempDir
    Path build;

    @Test
    void readsWhatItWroteAndLeavesAnEqualFileUntouched() throws IOException {
        Path file = build.resolve(ProjectFile.NAME);
        ProjectFile.write(PROJECT, file);
        assertThat(ProjectFile.read(file)).isEqualTo(PROJECT);

        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        ProjectFile.write(PROJECT, file);
        assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
    }

    @Test
    void readsFormatOneHoweverItWasSaved() throws IOException {
        Path file = Files.writeString(
                build.resolve("a"),
                "\uFEFFformat=1\r\nbase=/shop\r\nclassPath.0=/a.jar\r\noption.escape_html=false\r\n");
        ProjectDescription read = ProjectFile.read(file);
        assertThat(read.layout().classPath()).containsExactly(Path.of("/a.jar"));
        assertThat(read.settings().options()).isEqualTo(Map.of("escape_html", "false"));
    }

    @Test
    void refusesAnotherFormatAndADamagedFile() throws IOException {
        Path file = Files.writeString(build.resolve("a"), "format=2\nbase=/shop\n");
        assertThatIOException().isThrownBy(() -> ProjectFile.read(file)).withMessageContaining("has format 2");
        Files.writeString(file, "");
        assertThatIOException().isThrownBy(() -> ProjectFile.read(file)).withMessageContaining("is damaged");
    }
}
