package io.github.smarty4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.FunctionPlugin;
import io.github.smarty4j.plugin.HtmlWriter;
import io.github.smarty4j.plugin.PluginFallback;
import io.github.smarty4j.plugin.SmartyBlock;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages that are sent as they are made. */
class StreamingTest {
    private static final Logger LOGGER = Logger.getLogger("io.github.smarty4j.streaming");
    private static final String ROWS = "{foreach $rows as $row}<td>{$row|upper}</td>{if !$row@last},{/if}{/foreach}";
    private static final int CHUNK_AND_A_ROW = 33 * 1024;

    private final Client client = new Client();
    private final AtomicInteger closed = new AtomicInteger();
    private final List<String> log = new ArrayList<>();
    private final Handler logReader = new Handler() {
        @Override
        public void publish(LogRecord entry) {
            log.add(entry.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    @TempDir
    Path root;

    private static final class Client extends ByteArrayOutputStream {
        int largestWrite;
        String flushed = "";

        @Override
        public synchronized void write(byte[] bytes, int from, int length) {
            largestWrite = Math.max(largestWrite, length);
            super.write(bytes, from, length);
        }

        @Override
        public void flush() {
            flushed = toString(UTF_8);
        }
    }

    static final class Blocks {
        @SmartyBlock
        void box(Body body, HtmlWriter out) {
            out.markup("<div>").body(body).markup("</div>");
        }

        @SmartyBlock
        void attempt(Body body, HtmlWriter out) {
            try {
                out.body(body);
            } catch (SmartyException e) {
                out.text("failed");
            }
        }
    }

    @BeforeEach
    void readLog() {
        LOGGER.setLevel(Level.FINE);
        LOGGER.addHandler(logReader);
    }

    @AfterEach
    void stopReading() {
        LOGGER.removeHandler(logReader);
        LOGGER.setLevel(null);
    }

    private Smarty.Builder builder(String page, String... others) {
        new Site(root.resolve("templates"))
                .write(
                        "page.tpl",
                        page,
                        "rows.tpl",
                        ROWS,
                        "base.tpl",
                        "<{block b}{/block}>",
                        "components/table.tpl",
                        "{params $rows}{slots default($row)}{foreach $rows as $each}{yield default($each)}{/foreach}")
                .write(others);
        return new Site(root)
                .builder()
                .option("streaming", true)
                .plugins(new Blocks())
                .block(
                        "reverse",
                        (params, body, context) ->
                                new StringBuilder(body.render()).reverse().toString())
                .function("embed", (params, context) -> "[" + context.render("rows.tpl", Map.of()) + "]");
    }

    private Template page(String page, String... others) {
        return builder(page, others).build().createTemplate("page.tpl");
    }

    private Stream<String> rows(int count) {
        return IntStream.range(0, count).mapToObj(i -> "é<" + i).onClose(closed::incrementAndGet);
    }

    private void assertSameAsBuffered(Template page) {
        page.assign("rows", rows(20_000)).assign("list", rows(20_000).toList()).display(client);
        String buffered = page.assign("rows", rows(20_000)).fetch();

        assertThat(client.toString(UTF_8)).hasSameSizeAs(buffered).isEqualTo(buffered);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ROWS,
                "{include 'rows.tpl'}",
                "{extends 'base.tpl'}dropped{flush}{block b}{include 'rows.tpl'}{/block}",
                "{function all}" + ROWS + "{/function}{all}",
                "{box}{box}" + ROWS + "{/box}{/box}",
                "{foreach $list as $row}{$row@iteration}/{$row@total}{if $row@last}.{/if}{/foreach}",
                "{section name=i loop=$list}{$list[i]}{/section}",
                "{for $i = 1 to 50000}{$i}{/for}",
                "{$i = 0}{while $i++ < 50000}{$i}{/while}",
                "{function tree}leaf{if $n}{tree n=$n-1}{tree n=$n-1}{/if}{/function}{tree n=14}",
                "{foreach $rows as $row}{capture assign=c}{$row}{/capture}{$c}{reverse}ab{/reverse}{/foreach}",
                "{foreach $rows as $row}{attempt}{capture}{1 / 0}{/capture}{/attempt}{if $row@index > 9}{break}{/if}{/foreach}{for $i = 1 to 50000}{$i}{/for}",
                "{table rows=$rows as $row}<td>{$row}</td>{/table}",
                "{cache}kept{flush}{/cache}" + ROWS
            })
    void sendsTheSameBytesInPiecesThatDoNotGrow(String page) {
        assertSameAsBuffered(page(page));

        assertThat(client.size()).isGreaterThan(3 * CHUNK_AND_A_ROW);
        assertThat(client.largestWrite).isLessThan(CHUNK_AND_A_ROW);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a{capture name=c}" + ROWS + "{flush}{/capture}b{$smarty.capture.c nofilter}",
                "a{include 'rows.tpl' assign=c}b{$c nofilter}",
                "a{reverse}" + ROWS + "{/reverse}",
                "a{box assign=c}" + ROWS + "{/box}b{$c}",
                "a{embed}",
                "a{cache}" + ROWS + "{/cache}",
                "{extends 'base.tpl'}" + ROWS + "{block b}b{/block}"
            })
    void keepsWhatIsNeededWholeAndSaysSo(String page) {
        assertSameAsBuffered(page(page));

        assertThat(log).singleElement().asString().contains("'page.tpl'", "needed whole");
    }

    @Test
    void flushSendsTheHeadBeforeASupplierIsCalled() {
        Supplier<String> slow = () -> "after '" + client.flushed + "'";

        page("<head>{flush}{$slow nofilter}").assign("slow", slow).display(client);

        assertThat(client.toString(UTF_8)).isEqualTo("<head>after '<head>'");
    }

    @Test
    void oneRenderMayAskForIt() {
        Smarty smarty =
                builder("", "export.tpl", ROWS).option("streaming", false).build();
        Stream<String> rows = rows(20_000);
        Client out = client;

        smarty.createTemplate("export.tpl")
                .option("streaming", true)
                .assign("rows", rows)
                .display(out);

        assertThat(out.largestWrite).isBetween(1, CHUNK_AND_A_ROW);
    }

    @Test
    void flushDoesNothingWithoutStreaming() {
        page("a{flush}b").option("streaming", false).display(client);

        assertThat(client.flushed).isEmpty();
        assertThat(client.largestWrite).isEqualTo(2);
    }

    @Test
    void flushGivesWayToAnApplicationsOwn() {
        FunctionPlugin own = (params, context) -> "own";
        PluginFallback fallback = new PluginFallback() {
            @Override
            public FunctionPlugin function(String name) {
                return own;
            }
        };

        assertThat(builder("{flush}").function("flush", own).build().fetch("page.tpl", Map.of()))
                .isEqualTo("own");
        assertThat(builder("{flush}").fallback(fallback).build().fetch("page.tpl", Map.of()))
                .isEqualTo("own");
        assertThat(page("{include 'f.tpl'}{flush a=1}", "f.tpl", "{function flush}own{$a}{/function}")
                        .fetch())
                .isEqualTo("own1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            {include 'rows.tpl'}                                            # ({$content})
            a{capture name=title}T{/capture}{include 'rows.tpl'}            # {$slots.title}{$slots.none}({$content nofilter})
            {capture name=t}T{/capture}{include 'rows.tpl'}{capture name=s}S{/capture} # {$smarty.capture.t}{$content}{$smarty.capture.s}
            {include 'rows.tpl'}{capture name=script}S{/capture}            # ({$content}){$slots.script}{$slots|count}
            {$a = 1}{capture name=t}{$a}{/capture}{$a}{$b}{$content}{include 'rows.tpl'}{$b = 5} # {$a}{$b = 2}{$slots.t}{$content}{$a}{$b}
            {$g = 1 scope=global}{include 'rows.tpl'}{$h = 2 scope=global}  # {$g}{foreach [3] as $row}{$content}{$row}{$row@last}{/foreach}{$h}
            {$cell}{include 'rows.tpl'}                                     # {table rows=[1] as $cell}{$content}{$cell}{/table}
            {extends 'base.tpl'}{block b}{include 'rows.tpl'}{/block}       # {extends 'base.tpl'}{block b}[{$content}]{/block}
            """)
    void streamsAPageInALayout(String page, String layout) {
        assertSameAsBuffered(
                page(page, "layout.tpl", layout).assign("content", "own").layout("layout.tpl"));

        assertThat(client.largestWrite).isLessThan(CHUNK_AND_A_ROW);
        assertThat(log).isEmpty();
    }

    @Test
    void aLayoutsHeadLeavesBeforeThePageReadsItsSupplier() {
        Supplier<String> slow = () -> "after '" + client.flushed + "'";

        page("{capture name=title}Tea{/capture}{$slow nofilter}", "layout.tpl", "<{$slots.title}>{flush}{$content}.")
                .assign("slow", slow)
                .layout("layout.tpl")
                .display(client);

        assertThat(client.toString(UTF_8)).isEqualTo("<Tea>after '<Tea>'.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{$content|upper}",
                "{$content}{$content}",
                "{$slots.late}{$content}",
                "{$smarty.capture.late}{$content}",
                "{foreach $slots as $slot}{$slot}{/foreach}{$content}",
                "nothing"
            })
    void keepsThePageForALayoutThatNeedsItWhole(String layout) {
        assertSameAsBuffered(page(ROWS + "{capture name=late}L{/capture}", "layout.tpl", layout)
                .layout("layout.tpl"));

        assertThat(log.get(0)).contains("layout");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            <title>{$slots.title}</title><main>{$content}</main>  # true
            <script>show({$content})</script>                     # false
            <p title="{$content}">                                # false
            """)
    void escapingByContextStreamsOnlyAPageThatStandsInText(String layout, boolean streams) {
        Template page = page(
                "{capture name=title}{$q}{/capture}<a href='?q={$q}'>{include 'rows.tpl'}</a>", "layout.tpl", layout);

        assertSameAsBuffered(
                page.option("escape_mode", "contextual").assign("q", "a&b").layout("layout.tpl"));

        assertThat(client.largestWrite < CHUNK_AND_A_ROW).isEqualTo(streams);
    }

    @Test
    void failsRatherThanLoseASlotThatAnIncludeFillsLate() {
        Template page = page(
                "{include 'x.tpl'}", "x.tpl", "{capture name=css}c{/capture}", "layout.tpl", "{$slots.css}{$content}");

        assertThatThrownBy(() -> page.layout("layout.tpl").display(client))
                .hasMessageContaining("read $slots.css before");
    }

    @Test
    void streamsAFragmentThatStandsAlone() {
        page("{block b}" + ROWS + "{/block}")
                .fragment("b", Map.of("rows", rows(20_000)))
                .display(client);

        assertThat(client.toString(UTF_8)).endsWith("19999</td>");
        assertThat(client.largestWrite).isLessThan(CHUNK_AND_A_ROW);
        assertThat(closed).hasValue(1);
    }

    @Test
    void saysWhatNeedsTheWholePage() {
        Smarty smarty = builder("{block b}a{flush}b{/block}").build();

        smarty.createTemplate("page.tpl").filter("trimwhitespace", true).display(client);
        smarty.createTemplate("page.tpl").option("caching", true).display(client);
        smarty.createTemplate("page.tpl").block("b").display(client);
        smarty.createTemplate("page.tpl").option("debugging", true).display(client);
        smarty.createTemplate("page.tpl").render().close();

        assertThat(client.flushed).isEmpty();
        assertThat(client.toString(UTF_8)).startsWith("abababab");
        assertThat(String.join("\n", log))
                .containsSubsequence("output filter", "page cache", "block 'b'", "debug console", "its caller");
    }

    @Test
    void aShortPageThatFailsSendsNothing() {
        Template page = page("{foreach $rows as $row}{$row}{1 / 0}{/foreach}").assign("rows", rows(10));

        assertThatThrownBy(() -> page.display(client)).isInstanceOf(SmartyException.class);
        assertThat(client.size()).isZero();
        assertThat(closed).hasValue(1);
    }

    @Test
    void aPluginCannotHideAFailureAfterAPartOfItsBodyHasLeft() {
        assertThatThrownBy(() -> page("{attempt}half{flush}{1 / 0}{/attempt}").display(client))
                .hasMessageContaining("already sent");
    }

    @Test
    void aClientThatLeavesStopsTheRenderAndClosesEveryStream() {
        IOException gone = new IOException("gone");
        OutputStream leaving = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw gone;
            }
        };
        Supplier<Stream<String>> supplied = () -> rows(1);
        Template page = page("{if $supplied}{/if}{attempt}{foreach $all.rows as $row}{$row}{/foreach}{/attempt}")
                .assign("all", Map.of("rows", rows(Integer.MAX_VALUE)))
                .assign("supplied", supplied)
                .assign("unread", rows(1));

        assertThatThrownBy(() -> page.display(leaving))
                .isInstanceOf(UncheckedIOException.class)
                .hasCause(gone);
        assertThat(closed).hasValue(3);
    }

    @Test
    void closesTheStreamOfEachRowAsItsLoopEnds() {
        page("{foreach $rows as $row}{foreach $row as $cell}{/foreach}{$closed->get()}{/foreach}")
                .assign("rows", Stream.of(1, 2, 3).map(this::rows))
                .assign("closed", closed)
                .display(client);

        assertThat(client.toString(UTF_8)).isEqualTo("123");
    }

    @Test
    void aPageThatKeepsSendingMayBuildAndDropAnyAmount() {
        Smarty smarty = builder("{for $i = 1 to 5000}{build}{$i}{flush}{/for}")
                .function("build", (params, context) -> {
                    context.reserve(1 << 20);
                    return "";
                })
                .build();

        smarty.display("page.tpl", Map.of(), client);

        assertThat(client.flushed).endsWith("5000");
        assertThatThrownBy(() -> smarty.fetch("page.tpl", Map.of())).hasMessageContaining("max_memory_bytes");
    }

    @Test
    void aRowIsLetGoOnceTheLoopsOverItHaveEnded() {
        Smarty smarty = builder("{foreach $rows as $row}{foreach $row as $key => $cell}{$cell}{/foreach}{/foreach}")
                .build();
        List<WeakReference<Object>> made = new ArrayList<>();
        Stream<List<Boolean>> rows = Stream.generate(() -> {
            if (made.size() == 4) {
                System.gc();
            }
            List<Boolean> row = List.of(made.size() == 4 && made.get(1).refersTo(null));
            made.add(new WeakReference<>(row));
            return row;
        });

        smarty.display("page.tpl", Map.of("rows", rows.limit(5)), client);

        assertThat(client).hasToString("1");
    }

    @Test
    void theDefaultCapOnAPageDoesNotApplyButAPolicysAndAGivenOneDo() {
        Smarty smarty = builder("{for $i = 1 to 80}{$megabyte nofilter}{/for}").build();
        Supplier<Template> page = () -> smarty.createTemplate("page.tpl").assign("megabyte", "x".repeat(1 << 20));

        page.get().display(OutputStream.nullOutputStream());

        assertThatThrownBy(() -> page.get().option("max_output_bytes", "2MB").display(client))
                .hasMessageContaining("max_output_bytes");
        assertThat(client.size()).isEqualTo(2 << 20);
        assertThatThrownBy(() -> page.get()
                        .option("security", SecurityPolicy.defaults())
                        .display(OutputStream.nullOutputStream()))
                .hasMessageContaining("more than 8388608 bytes");
        assertThatThrownBy(() -> page.get().option("max_steps", 10).display(OutputStream.nullOutputStream()))
                .hasMessageContaining("max_steps");
    }
}
