package io.github.smarty4j.internal.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.github.smarty4j.Location;
import io.github.smarty4j.internal.compiler.tree.Diagnostic;
import io.github.smarty4j.internal.compiler.tree.Diagnostics;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Replays the saved inputs. With {@code JAZZER_FUZZ=1} in the environment it looks for new ones. */
class ParserFuzzTest {
    private static final List<Dialect> DIALECTS = List.of(
            new Dialect("{", "}", true, List.of(), 40),
            new Dialect("{", "}", false, List.of("{{"), 40),
            new Dialect("{{", "}}", true, List.of(), 40),
            new Dialect("<-", "->", true, List.of("<--"), 40),
            new Dialect("[[", "]]", false, List.of(), 40),
            new Dialect("%", "%", true, List.of(), 40));

    @FuzzTest(maxDuration = "10m")
    void anyTextParsesOrFailsAtAPlaceInIt(byte[] input) {
        String text = new String(input, StandardCharsets.UTF_8);
        for (Dialect dialect : DIALECTS) {
            SourceText source = new SourceText("fuzz.tpl", text);
            Document document = Parser.parse(Diagnostics.collecting(source), dialect, Plugins.SOME);
            for (Diagnostic fault : document.diagnostics().list()) {
                Location place = source.locate(fault.at());
                assertThat(place.column()).isBetween(1, place.sourceLine().length() + 1);
                assertThat(fault.message()).doesNotContain("this thread's stack");
            }
        }
    }
}
