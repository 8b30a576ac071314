package io.github.smarty4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The shared cases print the same with caching on, on a miss and on a hit, as they do with it off. */
class CachedConformanceTest {
    /** As in Smarty, a hole that its author marked does not see what the cached part assigns. */
    private static final Pattern MARKED = Pattern.compile("nocache|\\{insert");

    @TempDir
    static Path root;

    @TestFactory
    Stream<DynamicTest> printsTheSameFromTheCache() throws IOException {
        return Case.files(Shared.directory("conformance")).stream()
                .map(file -> DynamicTest.dynamicTest(
                        file.getFileName().toString(),
                        () -> assertThat(Case.readAll(file).parallelStream()
                                        .map(CachedConformanceTest::failure)
                                        .filter(Objects::nonNull))
                                .isEmpty()));
    }

    private static String failure(Case one) {
        if (!(one.fields().get("expect") instanceof String expected)
                || MARKED.matcher(one.map("templates").toString()).find()) {
            return null;
        }
        String name = (String) one.fields().getOrDefault("render", "main.tpl");
        try {
            Smarty smarty = one.engine(Files.createTempDirectory(root, "case"))
                    .option("caching", true)
                    .build();
            String miss = smarty.fetch(name, one.map("vars"));
            String hit = smarty.fetch(name, one.map("vars"));
            return (miss.equals(expected) && hit.equals(expected)) || one.failure() != null
                    ? null
                    : one.id() + ": " + Case.excerpt(miss, 0) + " and " + Case.excerpt(hit, 0) + " for "
                            + Case.excerpt(expected, 0);
        } catch (IOException | SmartyException e) {
            return one.failure() != null ? null : one.id() + ": " + e;
        }
    }
}
