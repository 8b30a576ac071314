package io.github.smarty4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Takes the templates of real applications through a check, their stubs through javac, and both through another check. */
class ApplicationsTest {
    private static final Path CASES =
            Path.of(System.getProperty("smarty4j.shared", "../../shared"), "conformance", "apps");

    /** This one is true: the parent spells the block's name with underscores. */
    private static final String TRUE_ERROR = "block 'order-items-table-head' overrides nothing";

    @TempDir
    Path root;

    @TestFactory
    Stream<DynamicTest> haveNoFalseErrorAndTheirStubsSupplyAll() throws IOException {
        assumeTrue(Files.isDirectory(CASES), "the conformance cases are not at " + CASES);
        try (Stream<Path> files = Files.list(CASES)) {
            // The cases of smarty4-only are no application: they use one file name for unrelated templates.
            List<Path> applications = files.filter(
                            file -> file.toString().endsWith(".jsonl") && !file.endsWith("smarty4-only.jsonl"))
                    .sorted()
                    .toList();
            assertThat(applications).isNotEmpty();
            return applications.stream()
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)));
        }
    }

    private void check(Path cases) throws IOException {
        Path home = root.resolve(cases.getFileName().toString());
        List<Object> command = new ArrayList<>(List.of("check", home.resolve("templates"), "--json"));
        unpack(cases, home.resolve("templates"))
                .forEach((name, value) -> command.addAll(List.of("--option", name + "=" + value)));

        Map<?, ?> before = report(command, "--stubs", home.resolve("java"));
        assertThat((List<?>) before.get("errors"))
                .allSatisfy(error -> assertThat(error).asString().contains(TRUE_ERROR));
        Path classes = Run.compile(home.resolve("java/com/example/TemplatePlugins.java"), home.resolve("classes"));

        Map<?, ?> after = report(command, "--plugins", classes);
        assertThat(after.get("errors")).isEqualTo(before.get("errors"));
        assertThat((List<?>) after.get("needs")).isEmpty();
    }

    private static Map<?, ?> report(List<Object> command, Object... more) {
        Run run = Run.of(Stream.concat(command.stream(), Stream.of(more)).toArray());
        assertThat(run.code()).as(run.err()).isLessThan(2);
        return (Map<?, ?>) JsonData.parse("report", run.out());
    }

    /** Returns the options. Where one case has a placeholder for a file and another the file, the longer text is the file. */
    private static Map<Object, Object> unpack(Path cases, Path directory) throws IOException {
        Map<Object, Object> options = new HashMap<>();
        Map<String, String> templates = new HashMap<>();
        for (String line : Files.readString(cases).split("\n")) {
            Map<?, ?> fields = (Map<?, ?>) JsonData.parse(cases.toString(), line);
            if (fields.get("options") instanceof Map<?, ?> given) {
                options.putAll(given);
            }
            ((Map<?, ?>) fields.get("templates"))
                    .forEach((name, source) -> templates.merge(
                            (String) name, (String) source, (a, b) -> a.length() >= b.length() ? a : b));
        }
        for (Map.Entry<String, String> template : templates.entrySet()) {
            Run.write(directory.resolve(template.getKey()), template.getValue());
        }
        return options;
    }
}
