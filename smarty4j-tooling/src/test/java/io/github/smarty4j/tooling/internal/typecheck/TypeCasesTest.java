package io.github.smarty4j.tooling.internal.typecheck;

import static org.assertj.core.api.Assertions.assertThat;

import clinic.Model;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.tooling.internal.check.Report;
import io.github.smarty4j.tooling.internal.check.TemplateCheck;
import io.github.smarty4j.tooling.internal.types.ClassPath;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the cases in {@code src/test/resources/types}. {@code === name} starts a case and its {@code page.tpl}, and
 * {@code --- file} another of its templates. A line that starts with {@code !} is an error that the template's line
 * above it must get. There must be no other. {@code M.} stands for {@code clinic.Model.}.
 */
class TypeCasesTest {
    static final Path CLASSES = Path.of(URI.create(
            Model.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    static final ClassPath CLASS_PATH = new ClassPath(Model.class.getClassLoader(), List.of(CLASSES));

    @TempDir
    Path root;

    static Stream<Named<String>> cases() throws IOException {
        List<Named<String>> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/types"))) {
            for (Path file : files.sorted().toList()) {
                Pattern.compile("(?m)^=== ")
                        .splitAsStream(Files.readString(file))
                        .skip(1)
                        .forEach(text -> cases.add(Named.of(
                                text.substring(0, text.indexOf('\n')), text.substring(text.indexOf('\n') + 1))));
            }
        }
        return cases.stream();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void reportsTheMarkedLinesAndNoOther(String text) throws IOException {
        Map<String, List<String>> files = new LinkedHashMap<>();
        List<String> expected = new ArrayList<>();
        String file = "page.tpl";
        for (String line : text.replace("M.", "clinic.Model.").lines().toList()) {
            file = line.startsWith("--- ") ? line.substring(4) : file;
            List<String> lines = files.computeIfAbsent(file, key -> new ArrayList<>());
            if (line.startsWith("! ")) {
                expected.add(file + ":" + lines.size() + ": " + line.substring(2));
            } else if (!line.startsWith("--- ")) {
                lines.add(line);
            }
        }
        for (Map.Entry<String, List<String>> template : files.entrySet()) {
            Files.write(root.resolve(template.getKey()), template.getValue());
        }
        Smarty smarty = Smarty.builder()
                .templateDir(root.toString())
                .plugins(Model.Plugins.class)
                .global("vet", new Model.Owner())
                .object("desk", new Model.Owner())
                .staticClass("Owner", Model.Owner.class)
                .staticClass("Circle", Model.Circle.class)
                .staticClass("Square", Model.Square.class)
                .staticClass("Failure", Model.Failure.class)
                .staticClass("Trained", Model.Trained.class)
                .build();
        Report report = new TemplateCheck(smarty, ".tpl")
                .classes(CLASS_PATH)
                .messageKeys(Set.of("owner.title"))
                .run();
        assertThat(report.errors())
                .map(error -> Path.of(error.place().file()).getFileName() + ":"
                        + error.place().line() + ": " + error.message())
                .containsExactlyInAnyOrderElementsOf(expected);
    }
}
