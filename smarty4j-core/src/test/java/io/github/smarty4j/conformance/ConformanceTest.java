package io.github.smarty4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every shared case. Only those that {@code docs/compatibility.md} names as deliberate differences may fail. */
class ConformanceTest {
    @TestFactory
    Stream<DynamicTest> printsWhatPhpSmartyPrints() throws IOException {
        String differences = Files.readString(Path.of("../docs/compatibility.md"));
        return Case.files(Shared.directory("conformance")).stream()
                .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file, differences)));
    }

    private static void check(Path file, String differences) throws IOException {
        List<Case> cases = Case.readAll(file);
        List<Case> failed =
                cases.parallelStream().filter(one -> one.failure() != null).toList();
        System.out.printf("%-22s %4d of %4d pass%n", file.getFileName(), cases.size() - failed.size(), cases.size());
        assertThat(failed.stream()
                        .filter(one -> !differences.contains("`" + one.id() + "`"))
                        .map(one -> one.id() + ": " + one.failure()))
                .isEmpty();
    }
}
