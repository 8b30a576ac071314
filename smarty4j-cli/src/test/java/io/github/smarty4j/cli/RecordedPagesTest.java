package io.github.smarty4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.tooling.junit.RecordedPages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class RecordedPagesTest {
    @TempDir
    Path work;

    static class ShopTags {
        @SmartyModifier
        String price(long cents) {
            return String.format(Locale.ROOT, "%,.2f EUR", cents / 100.0);
        }
    }

    private Path recordings() throws IOException {
        return PhpSite.usual().record(work, "home,created");
    }

    @TestFactory
    Stream<DynamicTest> pagesAreThoseOfPhp() throws IOException {
        return RecordedPages.tests(recordings(), builder -> builder.plugins(new ShopTags()));
    }

    @Test
    void aTestFailsWithTheLineAndTheCallsThatDiffer() throws IOException {
        List<DynamicTest> tests = RecordedPages.tests(
                        recordings(), builder -> builder.modifier("price", (cents, args) -> "free"))
                .toList();
        assertThat(tests).hasSize(2);
        assertThat(tests.get(1).getDisplayName()).startsWith("prices.tpl (");
        assertThatThrownBy(tests.get(1).getExecutable()::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith("prices.tpl:3: 1 page different")
                .hasMessageEndingWith("price(1): PHP gives '0.01 EUR', Java gives 'free'");
    }
}
