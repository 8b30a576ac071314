package io.github.smarty4j.internal.builtin.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataLimitsTest {
    private static final Smarty SANDBOX =
            Smarty.builder().options(Map.of("security", true)).build();
    private static final String HUGE = "{$a = [1]}{for $i = 1 to 60}{$a = [$a, $a]}{/for}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{range(0, 9223372036854775807)|count}",
                "{range(-9223372036854775807, 9223372036854775807)|count}",
                "{range(0, 1, 0.000000001)|count}",
                "{1|number_format:2000000000}",
                "{array_fill(0, 1000000000, 1)|count}",
                "{str_repeat('x', 3000000)|str_split|count}",
                "{strtr(str_repeat('x', 100000), ['x' => str_repeat('y', 100000)])}",
                "{$s = 'x'}{while true}{$s = bin2hex($s)}{/while}",
                "{range(1, 100000)|join:str_repeat('x', 100000)}",
                "{$a = [1]}{while true}{$a = array_merge($a, $a)}{/while}",
                HUGE + "{$a|json_encode}",
                HUGE + "{$a|print_r:true}",
                HUGE + "{$a|count:1}",
                HUGE + "{$a|http_build_query}",
                HUGE + "{$a|debug_print_var:-1}"
            })
    void whatWouldExplodeGoesOverALimit(String template) {
        assertThatThrownBy(() -> SANDBOX.fetch("string:" + template, Map.of()))
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining("max_");
    }

    @Test
    void largeButReasonableWorkIsAllowed() {
        assertThat(SANDBOX.fetch("string:{range(1, 20000)|json_encode|json_decode|array_unique|array_sum}", Map.of()))
                .isEqualTo("200010000");
    }

    @Test
    void deeplyNestedJsonDecodesAsNull() {
        assertThat(SANDBOX.fetch("string:{json_decode(str_repeat('[', 100000), true, 1000000)|is_null}", Map.of()))
                .isEqualTo("1");
    }

    @Test
    void aCallbackCannotNameADisabledModifier() {
        Smarty smarty = Smarty.builder()
                .options(Map.of("security", Map.of("disabled_modifiers", List.of("is_int"))))
                .build();

        assertThatThrownBy(() -> smarty.fetch("string:{array_filter([1], 'is_int')|count}", Map.of()))
                .hasMessageContaining("disabled_modifiers");
        assertThat(smarty.fetch("string:{array_filter([1], 'is_numeric')|count}", Map.of()))
                .isEqualTo("1");
    }
}
