package io.github.smarty4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderCommandTest {
    private static final String JSON =
            "{\n\"name\": \"Zoë & Co\",\n\"note\": \"a\\nb\\n\",\n\"rows\": [1, 2.0, true, null, {\"7\": \"x\"}]\n}\n";
    private static final String YAML = "name: Zoë & Co\nnote: |\n  a\n  b\nrows: [1, 2.0, true, ~, {7: x}]\n";
    private static final String PAGE = "Zoë &amp; Co|a\nb\n|[1,2.0,true,null,{\"7\":\"x\"}]|x";

    @TempDir
    Path root;

    private Path page;

    @BeforeEach
    void writePage() throws IOException {
        page = Run.write(
                root.resolve("shop/page.tpl"), "{$name}|{$note}|{$rows|json_encode:1024 nofilter}|{$rows.4.7}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void byteOrderMarksAndLineEndsChangeNothing(String charset) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            for (Map.Entry<String, String> data : Map.of("model.json", JSON, "model.YML", YAML, "model.txt", JSON)
                    .entrySet()) {
                Path file = Files.write(
                        root.resolve(data.getKey()),
                        ("\uFEFF" + data.getValue().replace("\n", end)).getBytes(Charset.forName(charset)));
                assertThat(Run.of("render", page, "--data", file)).isEqualTo(new Run(0, PAGE, ""));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {JSON, YAML})
    void readsDataFromStandardInput(String data) {
        assertThat(Run.with(data, false, "render", page, "--data", "-")).isEqualTo(new Run(0, PAGE, ""));
    }

    @Test
    void laterDataReplacesEarlier() throws IOException {
        Path site = Run.write(root.resolve("site.json"), "{\"a\": 1, \"b\": 1, /* typed by hand */ }");
        Path own = Run.write(root.resolve("own.yaml"), "b: 2");
        Path empty = Run.write(root.resolve("empty.json"), "[]");
        assertThat(Run.with("{$a}{$b}", false, "render", "-", "--data", site, "--data", own, "--data", empty)
                        .out())
                .isEqualTo("12");
    }

    @Test
    void yamlKeepsWhatLooksLikeTextAndMergesAnchors() throws IOException {
        Path data = Run.write(
                root.resolve("a.yaml"),
                "a: &a {country: no, at: 12:30, day: 2030-01-02, zip: 010}\nb: {<<: *a, at: 1}");
        assertThat(Run.with("{$a|join:' '} {$b.country} {$b.at}", false, "render", "-", "--data", data)
                        .out())
                .isEqualTo("no 12:30 2030-01-02 10 no 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.json | {"a": 1⏎"b": 2}  | a.json:2:1: Unexpected character
            a.json | {"a": [1         | a.json:1:9: Unexpected end-of-input
            a.json | {"a": 1, "a": 2} | Duplicate field 'a'
            a.json | {}⏎{}            | a.json:2:1: expected the end of the file
            a.json | ⏎                | a.json is empty
            a.json | [1]              | but found a list
            a.json | {⏎"a": "é"}      | a.json:2: this is not UTF-8 text
            a.yaml | a: 1⏎ b: 2       | a.yaml:2:3: mapping values are not allowed here
            a.yaml | a: 1⏎a: 2        | duplicate key a
            a.yaml | words            | but found a single value
            a.yaml | a: !!java.io.File x | a.yaml
            """)
    void badDataIsMisuseAndNamesThePlace(String name, String text, String message) throws IOException {
        Path file = Files.writeString(root.resolve(name), text.replace('⏎', '\n'), StandardCharsets.ISO_8859_1);
        Run run = Run.of("render", page, "--data", file);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err())
                .contains(message)
                .doesNotContain("Source:", "\tat ")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.json", "a.yaml"})
    void refusesDataThatNestsWithoutEnd(String name) throws IOException {
        Run run = Run.of("render", page, "--data", Run.write(root.resolve(name), "{\"a\": " + "[".repeat(20_000)));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(name, "nest");
    }

    @Test
    void findsNeighboursAndTheTemplateDirectory() throws IOException {
        Run.write(root.resolve("layout.tpl"), "<{block 'b'}{/block}>");
        Run.write(root.resolve("shop/part.tpl"), "part");
        Run.write(page, "{extends 'layout.tpl'}{block 'b'}{include './part.tpl'}{/block}");
        assertThat(Run.of("render", page, "--option", "template_dir=" + root).out())
                .isEqualTo("<part>");
        assertThat(Run.of("render", "shop/page.tpl", "--option", "template_dir=" + root)
                        .out())
                .isEqualTo("<part>");
    }

    @Test
    void aFailedRenderPrintsNoPage() throws IOException {
        Run run = Run.of("render", Run.write(page, "before {1 / $zero}"));
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("page.tpl:1:11: ").contains("^");
    }

    @Test
    void missingFilesAndTwoReadersOfStandardInputAreMisuse() {
        assertThat(Run.of("render", root.resolve("none.tpl")).err()).endsWith("none.tpl: no such file\n");
        assertThat(Run.of("render", page, "--data", root.resolve("none.json")).err())
                .endsWith("none.json: no such file\n");
        assertThat(Run.of("render", "-", "--data", "-").err()).contains("only once");
    }
}
