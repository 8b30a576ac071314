package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DebugConsoleTest {
    @TempDir
    Path root;

    private Site site;

    @BeforeEach
    void writePages() {
        site = new Site(root)
                .write(
                        "templates/page.tpl",
                        "<body>{config_load 'site.conf'}{$own = 7}{include 'part.tpl'}</body>",
                        "templates/part.tpl",
                        "part",
                        "configs/site.conf",
                        "title = <Shop>");
    }

    private static String display(Template template) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        template.display(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void itIsOffByDefaultWhateverTheQuerySays() {
        Template page = site.builder().build().createTemplate("page.tpl").request(group -> Map.of("SMARTY_DEBUG", ""));
        assertThat(display(page)).isEqualTo("<body>part</body>");
    }

    @Test
    void itLeavesOutNamesThatNoTemplateCanSpell() {
        assertThat(site.builder().build().fetch("string:{debug}", Map.of("shown", 1, "org.example.hidden", 2)))
                .contains("$shown")
                .doesNotContain("hidden");
    }

    @Test
    void itShowsVariablesConfigValuesAndTemplatesEscaped() {
        Smarty smarty = site.builder().debugging(true).escapeHtml(false).build();
        String page = display(smarty.createTemplate("page.tpl").assign("<k>", Map.of("<a>", "<script>")));
        assertThat(page)
                .startsWith("<body>part<style>")
                .endsWith("</aside></body>")
                .contains(
                        "$own</th><td>7",
                        "#title</th><td>&quot;&lt;Shop&gt;&quot;",
                        "$&lt;k&gt;",
                        "&lt;a&gt; =&gt; &quot;&lt;script&gt;&quot;")
                .containsPattern("<th>  part.tpl</th><td>[0-9.]+ ms");
        assertThat(smarty.fetch("page.tpl", Map.of()))
                .as("text that is fetched, such as an e-mail")
                .isEqualTo("<body>part</body>");
    }

    @Test
    void aQueryParameterTurnsItOnIfAllowed() {
        Smarty smarty = site.builder()
                .options(Map.of("debugging_ctrl", "URL", "smarty_debug_id", "peek"))
                .build();
        assertThat(display(smarty.createTemplate("page.tpl").request(group -> Map.of("peek", ""))))
                .contains("smarty-debug");
        assertThat(display(smarty.createTemplate("page.tpl").request(group -> Map.of("peek", "off"))))
                .doesNotContain("smarty-debug");
    }

    @Test
    void itSurvivesCyclicHugeAndForbiddenValuesAndForcesNothing() {
        List<Object> cycle = new ArrayList<>();
        cycle.add(cycle);
        Iterator<Integer> once = List.of(1).iterator();
        Supplier<Object> lazy = () -> {
            throw new AssertionError("forced");
        };
        Map<String, Object> model = Map.of(
                "cycle",
                cycle,
                "huge",
                Collections.nCopies(50_000_000, Collections.nCopies(1000, "x".repeat(100_000))),
                "lazy",
                lazy,
                "inner",
                List.of(lazy),
                "once",
                once,
                "endless",
                Stream.generate(() -> 1),
                "type",
                String.class);
        String page = site.builder().build().fetch("string:{debug}", model);
        assertThat(page)
                .contains("(contains itself)", "array(50000000)", "(lazy, not computed)")
                .hasSizeLessThan(50_000);
        assertThat(once).hasNext();
    }

    @Test
    void itIsNeverCachedAndShowsHits() {
        Smarty smarty = site.builder().option("caching", true).build();
        assertThat(display(smarty.createTemplate("page.tpl").option("debugging", true)))
                .contains("cache miss");
        assertThat(display(smarty.createTemplate("page.tpl"))).isEqualTo("<body>part</body>");
        assertThat(display(smarty.createTemplate("page.tpl").option("debugging", true)))
                .contains("cache hit");
        assertThat(smarty.fetch("string:{debug}", Map.of("who", "first"))).contains("first");
        assertThat(smarty.fetch("string:{debug}", Map.of("who", "second")))
                .contains("second")
                .doesNotContain("first");
    }

    @Test
    void onACachedPageTheTagShowsTheTemplatesOwnVariables() {
        Smarty smarty = site.builder().option("caching", true).build();
        String page = "string:{config_load 'site.conf'}{$own = 7}{debug}";
        assertThat(smarty.fetch(page, Map.of())).contains("cache miss", "$own</th><td>7", "#title");
        assertThat(smarty.fetch(page, Map.of())).contains("cache hit", "$own</th><td>7", "#title");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inALoopTheTagShowsItsFirstTurnUnderTheNameOfItsFile(boolean caching) {
        site.write(
                "templates/layout.tpl",
                "{foreach [5, 6] as $i}{block b}{/block}{/foreach}",
                "templates/child.tpl",
                "{extends 'layout.tpl'}{block b}{debug}{/block}");
        assertThat(site.builder().option("caching", caching).build().fetch("child.tpl", Map.of()))
                .containsOnlyOnce("<aside")
                .contains("Smarty debug: child.tpl,", "$i</th><td>5");
    }

    @Test
    void debugTplReplacesThePanel() {
        site.write(
                "templates/console.tpl",
                "{foreach $template_data as $t}[{$t.depth} {$t.name}]{/foreach}{$assigned_vars.own}{$config_vars.title}");
        Smarty smarty = site.builder()
                .debugging(true)
                .option("debug_tpl", "console.tpl")
                .build();
        assertThat(display(smarty.createTemplate("page.tpl")))
                .isEqualTo("<body>part[0 page.tpl][1 part.tpl]7&quot;&lt;Shop&gt;&quot;</body>");
    }
}
