package io.github.smarty4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Old templates, unchanged, under {@code escape_mode: contextual}. */
class ContextualConformanceTest {
    @TempDir
    Path root;

    @Test
    void nearlyAllTemplatesOfRealApplicationsCompile() throws IOException {
        List<String> refused = new ArrayList<>();
        int count = 0;
        for (Path file : Case.files(Shared.directory("conformance").resolve("apps"))) {
            for (Case one : Case.readAll(file)) {
                Smarty smarty = one.engine(root.resolve("case" + count++))
                        .option("escape_mode", "contextual")
                        .build();
                try {
                    smarty.fetch((String) one.fields().getOrDefault("render", "main.tpl"), one.map("vars"));
                } catch (SmartyException e) {
                    refused.add(one.id() + ": " + e.getReason());
                }
            }
        }
        assertThat(count).isPositive();
        assertThat(refused).hasSizeLessThan(count / 100).allMatch(line -> line.contains("depending on the tag"));
    }
}
