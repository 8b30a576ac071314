package io.github.smarty4j.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
