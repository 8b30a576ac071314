package io.github.smarty4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The shared cases print the same, or fail, with caching on, on a miss and on a hit, as they do with it off. */
class CachedConformanceTest {
    private static final String FAILS = "(an error)";

    /** As in Smarty, a marked hole does not see what the cached part assigns, so these must save it for theirs. */
    private static final Map<String, String> READ_BY_A_MARKED_HOLE = Map.of("edge/programs/search-results-1", "$hit");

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

    private static String failure(Case written) {
        Case one = saving(written);
        try {
            Smarty smarty = one.engine(Files.createTempDirectory(root, "case")).build();
            for (String visit : List.of("miss", "hit")) {
                String cached = outcome(smarty, one, true);
                // ConformanceTest answers for the cases that differ from PHP Smarty without the cache too.
                if (!cached.equals(one.fields().getOrDefault("expect", FAILS))
                        && !cached.equals(outcome(smarty, one, false))) {
                    return one.id() + " gives on a " + visit + ": " + cached;
                }
            }
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String outcome(Smarty smarty, Case one, boolean caching) {
        try {
            return smarty.createTemplate((String) one.fields().getOrDefault("render", "main.tpl"))
                    .assign(one.map("vars"))
                    .option("caching", caching)
                    .fetch();
        } catch (SmartyException e) {
            return FAILS;
        }
    }

    private static Case saving(Case one) {
        String variable = READ_BY_A_MARKED_HOLE.get(one.id());
        if (variable == null) {
            return one;
        }
        Map<String, String> templates = new HashMap<>(one.map("templates"));
        templates.replaceAll((name, text) -> text.replace("{nocache}", "{make_nocache " + variable + "}{nocache}"));
        Map<String, Object> fields = new HashMap<>(one.fields());
        fields.put("templates", templates);
        return new Case(fields);
    }
}
