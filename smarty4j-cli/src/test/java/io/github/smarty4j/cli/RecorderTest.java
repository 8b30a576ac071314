package io.github.smarty4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The PHP file that {@code recorder} prints, on each version of Smarty. */
class RecorderTest {
    private static final String ALL = "io.github.smarty4j.cli.PhpSite#all";

    @TempDir
    Path work;

    /** The second run finds the templates compiled, and so meets the default handler's plugins in another way. */
    @ParameterizedTest
    @MethodSource(ALL)
    void thePagesAndTheObjectsAreAsWithoutIt(PhpSite site) throws IOException {
        String pages = "home,created,fetched,names,plugins,handled,objects,secrets,bytes,stored,cloned,cached,failing,"
                + "magic,referring,emitting,unrecordable,filtered,fetched,leaving";
        String plain = site.plain(work, pages);
        assertThat(plain).contains("<li>3#5</li>", "reads: ").endsWith("gone");
        assertThat(site.printedWhileRecording(work, pages, "{}")).isEqualTo(plain);
        assertThat(site.printedWhileRecording(work, pages, "{\"nested\": true}"))
                .isEqualTo(plain);
        assertThat(work.resolve("log")).doesNotExist();
    }

    /** The page renders with a second engine, and caches an include. */
    @ParameterizedTest
    @MethodSource(ALL)
    void nothingThatItLeavesBehindNeedsIt(PhpSite site) throws IOException {
        String recorded = site.printedWhileRecording(work, "lasting", "{}");
        assertThat(site.plain(work, "lasting")).startsWith("to Bob<i").isEqualTo(recorded);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aSiteThatDoesNotCheckItsSourcesGetsNoStalePage(PhpSite site) throws IOException {
        Path template = Run.write(work.resolve("unchecked.tpl"), "old");
        site.record(work, "unchecked");
        Files.setLastModifiedTime(
                Files.writeString(template, "new"), FileTime.from(Instant.now().plusSeconds(5)));
        assertThat(site.printedWhileRecording(work, "unchecked", "{}")).isEqualTo("new");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aTemplateThatRanBeforeItWasAttachedIsRecordedToo(PhpSite site) throws IOException {
        assertIdentical(site.record(work, "early,fetched"), 2);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void eachWayToRenderIsRecordedOnce(PhpSite site) throws IOException {
        assertThat(assertIdentical(site.record(work, "home,created,fetched,stored,names,clock"), 6))
                .contains("resource db: 1 call");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void pluginsOfEveryOriginStandInAndBlocksRepeat(PhpSite site) throws IOException {
        site.plain(work, "plugins,handled");
        site.record(work, "plugins,handled");
        assertThat(assertIdentical(site.record(work, "handled"), 3))
                .contains("basket: 1 call", "stamp: 1 call", "ticket: 5 calls", "times: 1 call", "Tax::on: 1 call")
                .contains("icon: 2 calls", "twice: 2 calls", "loud: 4 calls")
                .contains("only plugins rendered (record with 'nested' to compare them):\n  parts/sidebar.tpl");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void objectsWithPrivateStateAndBytesThatAreNotTextAreKept(PhpSite site) throws IOException {
        assertIdentical(site.record(work, "objects,magic,bytes"), 3);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void theEngineRunsPhpsOwnFunctionsUnlessTheyCannotBeRepeated(PhpSite site) throws IOException {
        assertThat(assertIdentical(site.record(work, "functions,functions"), 2)).doesNotContain("ucfirst");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void filtersStandIn(PhpSite site) throws IOException {
        assertThat(assertIdentical(site.record(work, "fetched,filtered"), 2))
                .contains("output filters changed 1 page.", "pre-filters: 1 call");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void secretsAndWhatNoTemplateReadStayOut(PhpSite site) throws IOException {
        Path recordings = site.record(work, "home,secrets,unread,objects", "{\"mask\": [\"pin\"]}");
        assertThat(everythingIn(recordings))
                .contains("token-in-the-page")
                .doesNotContain("hunter2", "-unread", "70707070", "\"teashop99\"");
        assertIdentical(recordings, 4);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void whatCannotBeRecordedIsNeverIdentical(PhpSite site) throws IOException {
        Run run = Run.of("compare", site.record(work, "cached,failing,emitting,referring,unrecordable,leaving"));
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out())
                .contains("2 pages not fully recorded: caching was on")
                .contains("the render failed in PHP, with DomainException")
                .contains("the recording lacks the call {emit}")
                .contains("the page uses a registered object as a tag", "the page tests an object with instanceof")
                .contains("the script ended in the middle of the render")
                .contains("the recording lacks the call Menu#0->fill([])", "works on PHP's output buffers")
                .endsWith("0 of 9 pages identical, 9 not fully recorded.\n");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void whatAPluginRendersIsAPageOfItsOwnIfAsked(PhpSite site) throws IOException {
        assertThat(assertIdentical(site.record(work, "plugins", "{\"nested\": true}"), 2))
                .doesNotContain("sidebar.tpl");
    }

    @Test
    void namedVariablesAreKeptAndNamedValuesUnmasked() throws IOException {
        Path recordings =
                PhpSite.usual().record(work, "secrets", "{\"keep\": [\"unused\"], \"unmask\": [\"password\"]}");
        assertThat(everythingIn(recordings))
                .contains("variable-unread", "row-hunter2")
                .doesNotContain("constant-hunter2");
    }

    @Test
    void aSiteInAnotherCharacterSetIsReadInIt() throws IOException {
        Path declared = PhpSite.usual().record(work.resolve("declared"), "declared-latin");
        assertThat(Run.of("compare", declared).out()).endsWith("1 of 1 page identical.\n");
        Path templates = Run.write(work.resolve("templates/a.tpl"), "a").getParent();
        Run.of("check", templates, "--stubs", work, "--recordings", declared);
        assertThat(work.resolve("application.yml"))
                .content()
                .contains("template-encoding: \"ISO-8859-1\"", "output-charset: \"ISO-8859-1\"");
    }

    @Test
    void theCharacterSetCanBeNamedWhereSmartyWasNotToldOfIt() throws IOException {
        Path recordings = PhpSite.usual().record(work, "latin");
        assertThat(Run.of("compare", recordings).out()).endsWith("1 failed.\n");
        assertThat(Run.of("compare", recordings, "--option", "template_encoding=ISO-8859-1")
                        .out())
                .endsWith("1 of 1 page identical.\n");
    }

    @Test
    void aRequestOutsideTheSampleLeavesNothing() throws IOException {
        assertThat(PhpSite.usual().record(work, "home", "{\"sample\": 0}")).doesNotExist();
    }

    @Test
    void repeatedDataIsStoredOnce() throws IOException {
        Path recordings = PhpSite.usual().record(work, "large");
        List<Path> data = PhpSite.filesIn(recordings.resolve("data"));
        PhpSite.usual().record(work, "large,large");
        assertThat(PhpSite.filesIn(recordings.resolve("data"))).isNotEmpty().isEqualTo(data);
        assertIdentical(recordings, 3);
    }

    @Test
    void theDirectoryStaysWithinItsBound() throws IOException {
        Path recordings = PhpSite.usual().record(work, "home,".repeat(20) + "home", "{\"max_bytes\": 10000}");
        assertThat(everythingIn(recordings).length()).isBetween(5000, 10_020);
        assertThat(work.resolve("log")).content().contains("has reached max_bytes");
        assertThat(Run.of("compare", recordings).code()).isZero();
    }

    @Test
    void aPageOverItsBoundIsReported() throws IOException {
        assertThat(Run.of("compare", PhpSite.usual().record(work, "large", "{\"max_page_bytes\": 5000}"))
                        .out())
                .contains("1 page not fully recorded: the recording would be larger than max_page_bytes");
    }

    @Test
    void aDirectoryThatCannotBeWrittenIsLoggedAndLeavesThePageAlone() throws IOException {
        Files.createFile(work.resolve("recordings"));
        assertThat(PhpSite.usual().printedWhileRecording(work, "home", "{}"))
                .isEqualTo(PhpSite.usual().plain(work, "home"));
        assertThat(work.resolve("log")).content().contains("nothing is recorded, since");
    }

    private static String assertIdentical(Path recordings, int pages) {
        Run run = Run.of("compare", recordings);
        assertThat(run.out() + run.err()).endsWith(pages + " of " + pages + " pages identical.\n");
        assertThat(run.code()).isZero();
        return run.out();
    }

    private static String everythingIn(Path recordings) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path file : PhpSite.filesIn(recordings)) {
            text.append(Files.readString(file));
        }
        return text.toString();
    }
}
