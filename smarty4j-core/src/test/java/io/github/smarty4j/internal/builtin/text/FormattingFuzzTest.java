package io.github.smarty4j.internal.builtin.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.value.Values;
import java.math.BigDecimal;

/** Replays saved inputs; with {@code JAZZER_FUZZ=1}, looks for new ones. */
class FormattingFuzzTest {
    private static final int BYTES = 100_000;

    /** An input is a format, and after a tab a number. */
    @FuzzTest(maxDuration = "10m")
    void formatsWithinItsBudgetOrRefuses(byte[] input) {
        String[] parts = Bytes.decode(input, 0, input.length).split("\t", 2);
        String text = parts[parts.length - 1];
        Object[] values = {
            Values.decimal(text), Values.integer(text), text, null, 3L, -1L, new BigDecimal("2.675"), Double.NaN
        };
        String result;
        try {
            result = Formatting.format(SmallBudget.of(BYTES, 10_000), parts[0], values);
        } catch (SmartyException refused) {
            assertThat(refused).hasNoCause();
            return;
        }
        assertThat(result.length()).isLessThanOrEqualTo(BYTES);
        assertThat(Bytes.normalize(result)).isEqualTo(result);
    }
}
