package io.github.smarty4j.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits. The build runs these in a JVM with a 256 MB heap, where a runaway template would exhaust it. */
@Tag("limits")
class LimitsTest {
    private static final Smarty OPEN = Smarty.builder().build();

    private static final Smarty UNTIMED = Smarty.builder()
            .option("security", true)
            .option("max_render_time", 0)
            .build();
    private static final Smarty CONTEXTUAL = Smarty.builder()
            .option("security", true)
            .option("max_render_time", 0)
            .option("escape_mode", "contextual")
            .build();
    private static final String PLACES = """
            <title>_</title><textarea>a_</textarea><a title="_"><a title='_'><a href="/?_"><a href='/?_'>
            <script>'_'; "_"; `_`</script><style>a { b: '_'; c: "_" }</style><a onclick="'_'"><a onclick='"_"'>
            """;
    private static final Smarty SANDBOXED = Smarty.builder()
            .option("security", true)
            .option("max_render_time", "150ms")
            .build();

    /** Each engine may fill its share of the heap, and together they would leave a test too little. */
    @AfterEach
    void dropTemplates() {
        List.of(OPEN, UNTIMED, CONTEXTUAL, SANDBOXED).forEach(Smarty::clearCompiledTemplates);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ; ", quoteCharacter = '`', textBlock = """
            max_steps ; 1000 ; {for $i = 1 to 2000}{/for} ; {for $i = 1 to 200}{/for}
            max_steps ; 1000 ; {for $i = 1 to 50}{include 'string:{for $j = 1 to 50}{/for}'}{/for} ; {include 'string:{for $j = 1 to 50}{/for}'}
            max_output_bytes ; 100 ; {for $i = 1 to 101}x{/for} ; {for $i = 1 to 100}x{/for}
            max_memory_bytes ; 10000 ; {$s = 'x'|str_repeat:20000} ; {$s = 'x'|str_repeat:2000}
            max_memory_bytes ; 10000 ; {for $i = 1 to 5000}{$a[] = $i}{/for} ; {for $i = 1 to 50}{$a[] = $i}{/for}
            max_call_depth ; 10 ; {function f}{if $n}{f n=$n-1}{/if}{/function}{f n=12} ; {function f}{if $n}{f n=$n-1}{/if}{/function}{f n=6}
            max_source_bytes ; 40 ; {eval var='x'|str_repeat:41} ; {eval var='x'|str_repeat:40}
            max_nesting_depth ; 6 ; {(((((((((1)))))))))} ; {((1))}
            max_nesting_depth ; 4 ; {if 1}{if 1}{if 1}{if 1}{if 1}{/if}{/if}{/if}{/if}{/if} ; {if 1}{if 1}{/if}{/if}
            """)
    void namesTheLimitAndThePlaceAndCarriesOn(String option, String limit, String over, String under) {
        Smarty smarty = Smarty.builder().option(option, limit).build();
        assertThatThrownBy(() -> smarty.fetch("string:" + over, Map.of()))
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining(option)
                .hasMessageContaining(":1:");
        assertThat(smarty.fetch("string:" + under, Map.of())).isEqualTo(OPEN.fetch("string:" + under, Map.of()));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/security/endless.txt", delimiter = '\t', quoteCharacter = '`')
    void aPolicyLimitsTime(String template) {
        assertStops(SANDBOXED, template).hasNoCause();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/security/explosive.txt", delimiter = '\t', quoteCharacter = '`')
    void aPolicyLimitsSizeAndDepthBeforeTheHeapRunsOut(String template) {
        assertStops(UNTIMED, template).hasNoCause();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/security/explosive.txt", delimiter = '\t', quoteCharacter = '`')
    void sizeAndDepthAreLimitedWithNoPolicy(String template) {
        assertStops(OPEN, template).hasNoCause();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ; ", quoteCharacter = '`', textBlock = """
            {$a = []}{for $i = 1 to 4000}{$a = array_merge($a, [$i])}{/for}{$a|count} ; 4000
            {for $i = 1 to 10000}{capture assign=s}{$s}abc{/capture}{/for}{$s|strlen} ; 30000
            {$s = 'x'|str_repeat:1000000}{section n loop=300}{$s|cat:1|strlen|substr:0:1}{/section} ; 1{300}
            {for $i = 1 to 300}{$s = 'x'|str_repeat:1000000}{$a[] = $i}{/for}{$a|count} ; 300
            """)
    void byDefaultWhatWasDroppedIsGivenBack(String template, String output) {
        assertThat(OPEN.fetch("string:" + template, Map.of())).matches(output);
        assertStops(Smarty.builder().option("max_memory_bytes", "128MB").build(), template);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<iframe srcdoc=\"<iframe srcdoc='{$s}'>\">",
                "<iframe srcdoc=\"<script>a = '{$s}'</script>\">",
                "<h{$s}{$s}{$s}{$s}{$s}{$s}{$s}{$s}{$s}{$s}{$s}{$s}{$s}{$s}{$s}{$s}{$s}{$s}>"
            })
    void escapingByContextStopsBeforeTheHeapRunsOut(String place) {
        assertStops(CONTEXTUAL, "{$s = '\"'|str_repeat:7900000}" + place).hasNoCause();
    }

    @Test
    void aLongValueThatFitsThePageIsEscapedWhole() {
        String page = "string:{$s = 'a<'|str_repeat:600000}<script>a = '{$s}', b = {$s}</script>";
        String escaped = "a\\u003C".repeat(600_000);
        assertThat(CONTEXTUAL
                        .createTemplate(page)
                        .option("max_output_bytes", "9MB")
                        .fetch())
                .isEqualTo("<script>a = '" + escaped + "', b = \"" + escaped + "\"</script>");
    }

    @Test
    void aTemplateCountsOnceMoreForEachPlaceInWhichItIsShown() {
        AtomicInteger compiled = new AtomicInteger();
        Smarty smarty = Smarty.builder()
                .option("escape_mode", "contextual")
                .option("max_compiled_templates", 12)
                .templateFallback(name -> switch (name) {
                    case "part" -> "{$a}" + "x".repeat(20_000);
                    case "in text" -> "{include $part}".repeat(20);
                    case "in places" -> PLACES.replace("_", "{include $part}");
                    default -> "other";
                })
                .preFilter("count", (source, name) -> name.equals("other") ? "" + compiled.incrementAndGet() : source)
                .build();
        Map<String, String> model = Map.of("part", "part");

        assertThat(smarty.fetch("other", model)).isEqualTo("1");
        smarty.fetch("in text", model);
        assertThat(smarty.fetch("other", model)).isEqualTo("1");
        smarty.fetch("in places", model);
        assertThat(smarty.fetch("other", model)).isEqualTo("2");
    }

    @Test
    void aLifetimeIsNeverSpeltOutFromAnArray() {
        String shared = "{$a = [1]}{for $i = 1 to 50}{$a = [$a, $a]}{/for}";
        assertThatThrownBy(() -> UNTIMED.fetch("string:" + shared + "{cache lifetime=$a}x{/cache}", Map.of()))
                .hasMessageContaining("not an array");
        assertThat(UNTIMED.fetch("string:{cache lifetime='1m'}x{/cache}", Map.of()))
                .isEqualTo("x");
    }

    @Test
    void buildingAndDroppingForEverEnds() {
        assertStops(OPEN, "{while true}{$s = 'x'|str_repeat:1000000}{/while}").hasNoCause();
    }

    @Test
    void aPageIsLimitedToWhatTheHeapCanMakeAStringOf() {
        String page = "{$s = '€'|str_repeat:1000}{for $i = 1 to %d}{$s}{/for}";
        assertStops(OPEN, page.formatted(20_000)).hasNoCause();
        assertThat(OPEN.fetch("string:" + page.formatted(9_000), Map.of()).length())
                .isEqualTo(9_000_000);
    }

    @Test
    void aLargePageKeepsCharactersOfEveryWidth() {
        String page = "string:{for $i = 1 to 100000}aé€💀{\"\\xff\" nofilter}{/for}";
        assertThat(OPEN.fetch(page, Map.of())).isEqualTo("aé€💀\uDCFF".repeat(100_000));
    }

    @Test
    void aTemplateIsLimitedToWhatTheHeapCanCompile() {
        assertStops(OPEN, "{eval var='{$a}'|str_repeat:1000000}").hasNoCause();
        assertThat(OPEN.fetch("string:{eval var='text'|str_repeat:1000000}", Map.of())
                        .length())
                .isEqualTo(4_000_000);
    }

    @Test
    void aRenderDoesNotKeepWhatItHasEvaluated() {
        String template = "{$t = 'x'|str_repeat:2000000}{for $i = 1 to 120}{eval var=\"{ldelim}*$t*}$i\"}{/for}";
        assertThat(OPEN.fetch("string:" + template, Map.of())).endsWith("119120");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{$endless|count}", "{$endless|join}", "{$endless[2000000000000]}"})
    void anEndlessIterableEnds(String template) {
        Iterable<Integer> endless = () -> Stream.iterate(0, i -> i + 1).iterator();
        Map<String, Object> model = Map.of("endless", endless);
        assertThatThrownBy(() -> UNTIMED.fetch("string:" + template, model)).hasMessageContaining("1000000 elements");
        assertThat(UNTIMED.fetch("string:{$endless[5000]}", model)).isEqualTo("5000");
    }

    @Test
    void aSmallStackIsALimitLikeAnyOther() throws Exception {
        Smarty smarty = Smarty.builder().option("max_call_depth", 1_000_000).build();
        FutureTask<Void> task = new FutureTask<>(() -> assertStops(smarty, "{function f}{f}{/function}{f}"), null);
        new Thread(null, task, "small stack", 256 * 1024).start();
        task.get();
    }

    private static AbstractThrowableAssert<?, ?> assertStops(Smarty smarty, String template) {
        AbstractThrowableAssert<?, ?> failure = assertThatThrownBy(() -> smarty.fetch("string:" + template, Map.of()));
        assertThat(smarty.createTemplate("string:{1 + 1}")
                        .option("max_render_time", "1h")
                        .fetch())
                .isEqualTo("2");
        return failure.isInstanceOf(SmartyException.class)
                .hasMessageFindingMatch("option max_|nested more than|cannot compare arrays");
    }
}
