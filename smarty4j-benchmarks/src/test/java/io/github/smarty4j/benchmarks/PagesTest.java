package io.github.smarty4j.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.benchmarks.engine.BuiltInPages;
import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.engine.Renderer;
import io.github.smarty4j.benchmarks.jmh.ComponentBenchmark;
import io.github.smarty4j.benchmarks.page.Models;
import io.github.smarty4j.benchmarks.page.Outputs;
import io.github.smarty4j.benchmarks.page.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PagesTest {
    static Stream<Arguments> pages() {
        return Stream.of(Contender.values())
                .flatMap(engine ->
                        Stream.of(Workload.values()).filter(engine::has).map(page -> Arguments.of(engine, page)));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyEnginePrintsTheRightPage(Contender engine, Workload page) throws Exception {
        String output = engine.prepare(page, page.model()).text();

        assertThatCode(() -> engine.check(page, output)).doesNotThrowAnyException();
    }

    @Test
    void eachComponentPrintsWhatItsIncludeDoes() throws Exception {
        for (ComponentBenchmark.Use use : ComponentBenchmark.Use.values()) {
            Outputs.requireExact(
                    ComponentBenchmark.page(use, false).text(),
                    ComponentBenchmark.page(use, true).text());
        }
    }

    @Test
    void eachBuiltInPrintsWhatItsTwinDoes(@TempDir Path directory) throws Exception {
        BuiltInPages.write(directory);
        List<Renderer> ours = BuiltInPages.prepare(Contender.SMARTY4J, directory);
        List<Renderer> twins = BuiltInPages.prepare(Contender.JTE, directory);

        assertThat(ours).hasSize(40);
        for (int i = 0; i < ours.size(); i++) {
            Outputs.requireEquivalent(twins.get(i).text(), ours.get(i).text());
        }
    }

    @Test
    void aPeerThatDoesNotEscapeIsRefused() throws IOException {
        String unescaped = Workload.TEXT.expected().replace("&lt;", "<");

        assertThatThrownBy(() -> Contender.JTE.check(Workload.TEXT, unescaped)).hasMessageContaining("wrong output");
    }

    @Test
    void smarty4jIsHeldToEveryByte() throws IOException {
        String padded = Workload.TABLE.expected() + " ";

        assertThatThrownBy(() -> Contender.SMARTY4J.check(Workload.TABLE, padded))
                .hasMessageContaining("wrong output");
    }

    @Test
    void repeatedRowsShareNoObjects() throws IOException {
        List<Models.Row> rows = ((Models.Table) Workload.TABLE.model(10)).rows();

        assertThat(rows).hasSize(200);
        assertThat(rows.get(20).name())
                .isEqualTo(rows.get(0).name())
                .isNotSameAs(rows.get(0).name());
    }
}
