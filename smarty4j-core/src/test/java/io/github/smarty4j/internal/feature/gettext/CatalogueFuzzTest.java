package io.github.smarty4j.internal.feature.gettext;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.github.smarty4j.TemplateSyntaxException;

class CatalogueFuzzTest {

    @FuzzTest(maxDuration = "10m")
    void readsPoOrNamesTheLine(byte[] bytes) {
        try {
            ask(PoReader.read("de.po", bytes));
        } catch (TemplateSyntaxException e) {
            assertThat(e.getMessage()).startsWith("de.po:");
        }
    }

    @FuzzTest(maxDuration = "10m")
    void readsMoOrNamesTheFile(byte[] bytes) {
        try {
            ask(MoReader.read("de.mo", bytes));
        } catch (TemplateSyntaxException e) {
            assertThat(e.getMessage()).contains("de.mo");
        }
    }

    private static void ask(Catalogue catalogue) {
        for (long count : new long[] {Long.MIN_VALUE, -1, 0, 1, 2, 11, Long.MAX_VALUE}) {
            assertThat(catalogue.find("One file", count)).isNotEqualTo("");
        }
    }
}
