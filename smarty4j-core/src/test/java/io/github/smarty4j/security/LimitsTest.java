package io.github.smarty4j.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.assertj.core.api.AbstractThrowableAssert;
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

    /** These limits are lower than the defaults only so that the tests are quick. */
    private static final Smarty SMALL = Smarty.builder()
            .options(Map.of("max_memory_bytes", 8_000_000, "max_output_bytes", 8_000_000))
            .build();

    private static final Smarty UNTIMED = Smarty.builder()
            .option("security", true)
            .option("max_render_time", 0)
            .build();
    private static final Smarty SANDBOXED = Smarty.builder()
            .option("security", true)
            .option("max_render_time", "150ms")
            .build();

    @ParameterizedTest
    @CsvSource(delimiterString = " ; ", quoteCharacter = '`', textBlock = """
            max_steps ; 1000 ; {for $i = 1 to 2000}{/for} ; {for $i = 1 to 200}{/for}
            max_steps ; 1000 ; {for $i = 1 to 50}{include 'string:{for $j = 1 to 50}{/for}'}{/for} ; {include 'string:{for $j = 1 to 50}{/for}'}
            max_render_time ; 500ms ; {while true}{/while} ; {for $i = 1 to 10}{/for}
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
        assertStops(SMALL, template).hasNoCause();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{$s = 'xx'}{while true}{$s = $s|cat:$s}{/while}",
                "{$s = 'x'|str_repeat:1000}{while true}{$s}{/while}",
                "{while true}{$a[] = 1}{/while}",
                "{$i = 0}{while true}{capture name=\"c{$i++}\"}{/capture}{/while}",
                "{$s = 'x'|str_repeat:100000}{$s|replace:'x':$s}"
            })
    void theGenerousDefaultsStopATemplateInASmallHeap(String template) {
        assertStops(OPEN, template);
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
        assertThat(smarty.fetch("string:{1 + 1}", Map.of())).isEqualTo("2");
        return failure.isInstanceOf(SmartyException.class)
                .hasMessageFindingMatch("option max_|nested more than|cannot compare arrays");
    }
}
