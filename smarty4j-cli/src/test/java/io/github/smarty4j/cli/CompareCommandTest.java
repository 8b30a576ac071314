package io.github.smarty4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    @TempDir
    static Path shared;

    @TempDir
    Path work;

    private Path recordings;
    private Path templates;

    @BeforeEach
    void recordOnce() throws IOException {
        recordings = shared.resolve("recordings");
        if (!Files.exists(recordings)) {
            PhpSite.usual().record(shared, "home,created,fetched,plugins,objects,absolute");
        }
        templates = PhpSite.copyTemplates(work.resolve("templates"));
    }

    private Run compare(Object... more) {
        return Run.of(Stream.concat(
                        Stream.of("compare", recordings, "--option", "template_dir=" + templates), Stream.of(more))
                .toArray());
    }

    @Test
    void theTeamsCopyIsReadEvenForTemplatesThatWereNamedByTheirPath() throws IOException {
        assertThat(compare().out()).endsWith("6 of 6 pages identical.\n");
        PhpSite.edit(templates.resolve("parts/sidebar.tpl"), "<aside>", "<nav>");
        assertThat(compare().out()).contains("parts/sidebar.tpl:1: 1 page different");
    }

    @Test
    void pagesAreGroupedByTheLineThatPrintedTheFirstDifference() throws IOException {
        PhpSite.edit(templates.resolve("prices.tpl"), "</ul>", "</ol>");
        Run run = compare();
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out())
                .startsWith("prices.tpl:5: 3 pages different\n    </ol>\n  PHP   …")
                .contains("EUR</li>\\n</ul>\\n", "EUR</li>\\n</ol>\\n", "  in home.tpl (")
                .contains(
                        "Templates that no recording reached:\n  bytes.tpl\n  clock.tpl\n  filtered.tpl\n  forgotten.tpl\n")
                .endsWith("3 of 6 pages identical, 3 different.\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            layout.tpl;  <footer;          {* a~b *}~<p~><footer; layout.tpl:5: 1 page different
            layout.tpl;  {#colour#};       {#none#};              layout.tpl:3: 1 page different
            home.tpl;    {$user};          {$user|upper};         home.tpl:4: 1 page different
            plugins.tpl; {$turn}{ticket};  {$turn}{* ~ *}!;       plugins.tpl:4: 1 page different
            plugins.tpl; {500|;            {501|;                 plugins.tpl:2: 1 page not fully recorded: the recording lacks the call price(501, 'USD')
            objects.tpl; {$point->x};      {$tea->no}{$point->x}; objects.tpl:5: 1 page not fully recorded: the recording lacks the property no of Product#0
            objects.tpl; {$point->x};      {if};                  objects.tpl:5: 1 page failed:
            """)
    void eachCauseHasItsLine(String template, String from, String to, String heading) throws IOException {
        PhpSite.edit(templates.resolve(template), from, to.replace('~', '\n'));
        assertThat(compare().out()).startsWith(heading);
    }

    @Test
    void anOptionOverridesTheRecordedSetting() {
        assertThat(compare("--option", "escape_html=true").out()).contains("objects.tpl:1: 1 page different");
    }

    @Test
    void pagesCanBeTriedUnderEscapingByContext() {
        assertThat(compare("--option", "escape_html=true", "--option", "escape_mode=contextual")
                        .out())
                .contains("objects.tpl:1: 1 page different")
                .doesNotContain("failed");
    }

    @Test
    void theReportIsAlsoJson() throws IOException {
        PhpSite.edit(templates.resolve("prices.tpl"), "</ul>", "</ol>");
        assertThat(compare("--json").out().replaceAll("\\s+", " "))
                .startsWith("{ \"pages\": 6, \"identical\": 3, \"different\": 3, \"failed\": 0, \"unrecorded\": 0,")
                .contains("\"kind\": \"different\", \"file\": \"prices.tpl\", \"line\": 5, \"pages\": 3")
                .contains("\"unreached\": [ \"bytes.tpl\"");
    }

    @Test
    void theHtmlReportShowsBothPagesAsText() throws IOException {
        PhpSite.edit(templates.resolve("prices.tpl"), "</ul>", "<script>alert(1)</script>");
        Path report = work.resolve("report.html");
        assertThat(compare("--html", report).code()).isEqualTo(1);
        assertThat(report)
                .content()
                .contains("<h2>prices.tpl:5: 3 pages different</h2>", "<h3>PHP</h3>", "<h3>Java</h3>")
                .contains("&lt;<mark>/ul&gt;</mark>", "&lt;<mark>script&gt;alert(1)&lt;/script&gt;</mark>")
                .doesNotContain("<script");
    }

    @Test
    void aPortedPluginReplacesItsStandInAndIsCheckedAgainstEachCall() throws IOException {
        Path source = Run.write(work.resolve("Ported.java"), """
                import io.github.smarty4j.plugin.*;
                import java.util.Map;

                public class Ported {
                    private int tickets;

                    @SmartyModifier
                    public String price(long cents, @Default("EUR") String unit) {
                        return String.format(java.util.Locale.ROOT, "%.2f %s", cents / 100.0, unit);
                    }

                    @SmartyFunction
                    public Map<String, Object> basket(@Attribute("size") int size, Context context) {
                        Map<String, Object> basket = new java.util.LinkedHashMap<>(Map.of("items", size));
                        basket.put("owner", context.get("user"));
                        return basket;
                    }

                    @SmartyFunction
                    public String ticket() {
                        return "#" + ++tickets;
                    }

                    @SmartyBlock
                    public String times(@Attribute("count") int count, Body body, Context context) {
                        StringBuilder items = new StringBuilder();
                        for (int turn = 1; turn <= count; turn++) {
                            context.assign("turn", turn);
                            items.append("<li>").append(body.render()).append("</li>");
                        }
                        return items.toString();
                    }
                }
                """);
        Run run = compare("--plugins", Run.compile(source, work.resolve("classes")));
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).startsWith("prices.tpl:3: 2 pages different").contains("""
                Ported plugins:
                  basket: 1 of 1 call agrees
                  price: 6 of 8 calls agree
                    price(123456): PHP gives '1,234.56 EUR', Java gives '1234.56 EUR'
                  ticket: 5 of 5 calls agree
                  times: 1 of 1 call agrees

                Not ported yet, so their recorded results stood in:
                  Tax::on: 1 call
                  label: 1 call
                """);
    }

    @ParameterizedTest
    @CsvSource({"news, announce: 1 of 1 call agrees", "other, PHP assigns $news in its includer = 'new'"})
    void whatAPortedPluginAssignsInItsIncluderIsChecked(String name, String report) throws IOException {
        Path source = Run.write(work.resolve("Ported.java"), """
                import io.github.smarty4j.plugin.*;

                public class Ported {
                    @SmartyFunction
                    public void announce(Context context) {
                        context.assign("%s", "new", OuterScope.PARENT);
                    }
                }
                """.formatted(name));
        Path classes = Run.compile(source, work.resolve("classes"));
        assertThat(Run.of("compare", PhpSite.usual().record(work, "magic"), "--plugins", classes)
                        .out())
                .contains(report);
    }

    @Test
    void recordingsGiveStubsTheirTypesAndSpringItsSettings() throws IOException {
        Path stubs = work.resolve("stubs");
        Run.of("check", templates, "--stubs", stubs, "--recordings", recordings);
        Path skeleton = stubs.resolve("com/example/TemplatePlugins.java");
        assertThat(skeleton)
                .content()
                .contains("price(long value, @Nullable String argument1)", "stamp(@Attribute(\"for\") String ");
        Run.compile(skeleton, work.resolve("classes"));
        assertThat(stubs.resolve("application.yml"))
                .content()
                .startsWith("smarty:\n")
                .contains("  escape-html: false\n", "  smarty-version: \"4.", "  time-zone: \"Asia/Tokyo\"\n")
                .doesNotContain("delimiter");
    }

    @Test
    void whatIsNoDirectoryOfRecordingsIsAMistake() {
        assertMisuse(Run.of("compare", work.resolve("none")), "none: no such directory");
        assertMisuse(Run.of("compare", templates), "holds no recordings");
        assertMisuse(
                Run.of("compare", recordings, "--option", "template_dir=" + work.resolve("gone")),
                "gone: no such directory; name your copy of the templates");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            "format":1;       "format":2;                       has the format 2, and this version reads 1
            "format":1;       "version":1;                      is not a recording
            "gaps":[]};       "gaps":[;                         the recording is damaged: Unexpected end-of-input
            "output":;        "other":;                         the recording is damaged: 'output' is missing
            "unfiltered":null; "unfiltered":{"data":"../../x"};  is not a digest
            "unfiltered":null; "unfiltered":{"data":"00000000000000000000000000000000"}; copy the whole directory
            "unfiltered":null; "unfiltered":{"object":9};        there is no object 9
            """)
    void aDamagedRecordingIsNamed(String from, String to, String message) throws IOException {
        Path page = copyOfOnePage();
        PhpSite.edit(page, from, to);
        assertMisuse(Run.of("compare", work), message);
        assertMisuse(Run.of("compare", work), page.toString());
    }

    @Test
    void aRecordingThatAnEditorHasSavedIsTheSame() throws IOException {
        Path page = copyOfOnePage();
        Files.writeString(page, "\uFEFF" + Files.readString(page) + "\r\n");
        assertThat(Run.of("compare", work).out()).endsWith("1 of 1 page identical.\n");
    }

    private Path copyOfOnePage() throws IOException {
        for (Path data : PhpSite.filesIn(recordings.resolve("data"))) {
            Run.write(work.resolve("data").resolve(data.getFileName()), Files.readString(data));
        }
        Path page = PhpSite.filesIn(recordings.resolve("pages")).get(0);
        return Run.write(work.resolve("pages/page.json"), Files.readString(page));
    }

    private static void assertMisuse(Run run, String message) {
        assertThat(run.err()).contains(message);
        assertThat(run.code()).isEqualTo(2);
    }
}
