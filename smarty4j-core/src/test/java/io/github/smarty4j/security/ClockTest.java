package io.github.smarty4j.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Template;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every use of a large value meets the clock. A value that waits whenever it is read stands for a large one, so that no
 * machine is fast enough to finish in time, and the test counts how far the render came, so that none is too slow.
 */
class ClockTest {
    private static final int USES = 200;
    private static final Smarty SANDBOXED = Smarty.builder()
            .option("security", true)
            .option("max_render_time", "30ms")
            .build();

    private final SlowText slow = new SlowText();

    private static final class SlowText implements CharSequence {
        boolean waits;
        int reads;

        @Override
        public String toString() {
            reads++;
            if (waits) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
            }
            return "1";
        }

        @Override
        public int length() {
            return toString().length();
        }

        @Override
        public char charAt(int index) {
            return toString().charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return toString().subSequence(start, end);
        }
    }

    @ParameterizedTest(name = "{0}{1}{1}{2}")
    @CsvSource(delimiterString = " ; ", quoteCharacter = '`', textBlock = """
            `` ; {$s} ; ``
            `` ; {$s nofilter} ; ``
            `` ; {$map.s} ; ``
            `` ; {$s|upper} ; ``
            `` ; {$s|escape} ; ``
            `` ; {$s > 1} ; ``
            `` ; {$s == 'a'} ; ``
            `` ; {-$s} ; ``
            `` ; {$map[$s]} ; ``
            `` ; {$s[0]} ; ``
            `` ; {"$s"} ; ``
            {$x = " ; $s- ; "}
            {$x = [ ; $s => 1, ; ]}
            {$x = [ ; (int) $s, ; ]}
            {$x = [ ; !$s, ; ]}
            {$x = [ ; $s ?: 1, ; ]}
            {$x = [ ; $map.s ? 1 : 2, ; ]}
            {$x = [ ; empty($s), ; ]}
            {if 0} ; {elseif !$s} ; {/if}
            {capture} ; {$s} ; {/capture}
            {foreach $map as $item} ; {$item} ; {/foreach}
            """)
    void inCodeWithoutALoop(String before, String repeated, String after) {
        assertStopsEarly(SANDBOXED, before + repeated.repeat(USES) + after);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{$list|join}", "{2 is in $list}", "{$list|json_encode}", "{$list|print_r:true}"})
    void inOneCallOnAnArray(String template) {
        assertStopsEarly(SANDBOXED, template);
    }

    /** These charge steps by the length of what they read, and each charge meets the clock. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{in_array(0, $long)}",
                "{in_array(0, $markup)}",
                "{array_search(0, $markup)}",
                "{array_keys($markup, 0)|count}",
                "{max($markup)|strlen}",
                "{max($longFirst)|strlen}",
                "{array_sum($markup)}",
                "{array_unique($markup)|count}",
                "{array_flip($long)|count}",
                "{array_column(array_chunk($long, 1), 0, 0)|count}",
                "{$longFirst|join:' '|wordwrap:$long.0|strlen}"
            })
    void whereOneLongValueIsReadManyTimes(String template) {
        String digits = "1".repeat(6_400);
        List<Object> longFirst = new ArrayList<>(Collections.nCopies(USES, 1));
        longFirst.set(0, digits);
        Template render = SANDBOXED
                .createTemplate("string:" + template)
                .assign("long", Collections.nCopies(USES, digits))
                .assign("markup", Collections.nCopies(USES, Markup.of(digits)))
                .assign("longFirst", longFirst)
                .option("max_render_time", 0);

        assertThat(render.fetch()).hasSizeLessThan(10);
        assertThatThrownBy(render.option("max_steps", 5_000)::fetch).hasMessageContaining("max_steps");
    }

    /** In one hash map, these keys would take minutes. */
    @Test
    @Timeout(60)
    void keysOfBothTypesWithOneHashAreStillFoundQuickly() {
        PhpArray array = new PhpArray();
        int pairs = 17;
        for (long i = 0; i < 1 << pairs; i++) {
            String name = Long.toBinaryString(i | 1 << pairs).replace("0", "Aa").replace("1", "BB");
            array.put(name, i);
            array.put(i << 32 | (Integer.toUnsignedLong(name.hashCode()) ^ i), i);
        }
        assertThat(array.size()).isEqualTo(2 << pairs);
    }

    @Test
    void afterAPluginHasSwallowedTheFailure() {
        Smarty smarty = Smarty.builder()
                .option("max_render_time", "30ms")
                .block("careless", (params, body, context) -> {
                    try {
                        return body.render();
                    } catch (SmartyException swallowed) {
                        return "";
                    }
                })
                .build();
        assertStopsEarly(smarty, "{careless}{$list|join}{/careless}" + "{$s}".repeat(USES));
    }

    @Test
    void inAnOutputFilter() {
        Smarty smarty = Smarty.builder()
                .option("max_render_time", "30ms")
                .option("autoload_filters", "highlight")
                .build();
        assertStopsEarly(smarty, "{$highlight = $list scope=global}");
    }

    private void assertStopsEarly(Smarty smarty, String template) {
        Map<String, Object> model =
                Map.of("s", slow, "map", Map.of("s", slow), "list", Collections.nCopies(USES, slow));
        smarty.createTemplate("string:" + template)
                .assign(model)
                .option("max_render_time", "1h")
                .fetch();
        int whole = slow.reads;
        slow.reads = 0;
        slow.waits = true;

        assertThatThrownBy(() -> smarty.fetch("string:" + template, model))
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining("max_render_time");
        assertThat(slow.reads).isLessThan(whole / 2);
    }
}
