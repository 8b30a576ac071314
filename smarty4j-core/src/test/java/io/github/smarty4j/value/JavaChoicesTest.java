package io.github.smarty4j.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.Smarty;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JavaChoicesTest {
    enum Size {
        S,
        M
    }

    public record Labels(String small, String medium) {}

    private final Smarty smarty = Smarty.builder().build();

    @Test
    void everyKindOfListGivesTheSameMarkup() {
        String template = "{html_options values=$v output=$v selected=$v}{html_checkboxes options=$v}"
                + "{html_radios options=$v}{html_table loop=$v cols=$v}{cycle values=$v}{cycle values=$v}";
        String expected = render("{$v=['S','M']}" + template, "");
        for (Object list :
                List.of(List.of("S", "M"), new String[] {"S", "M"}, Size.values(), EnumSet.allOf(Size.class))) {
            assertThat(render(template, list)).as("%s", list).isEqualTo(expected);
        }
    }

    @Test
    void mapsWithEnumKeysAndRecordsAreOptions() {
        Map<String, Object> variables = Map.of("v", new EnumMap<>(Map.of(Size.S, "s", Size.M, "m")), "s", Size.M);
        assertThat(smarty.fetch("string:{html_options options=$v selected=$s}", variables))
                .isEqualTo("<option value=\"S\">s</option>\n<option value=\"M\" selected=\"selected\">m</option>\n");
        assertThat(render("{html_options options=$v}", new Labels("s", "m")))
                .isEqualTo("<option value=\"small\">s</option>\n<option value=\"medium\">m</option>\n");
    }

    @Test
    void aCycleReadsAStreamOnce() {
        assertThat(render("{for $i=1 to 3}{cycle values=$v}{/for}", Stream.of("a", "b")))
                .isEqualTo("aba");
    }

    @Test
    void aListThatHoldsItselfIsRefused() {
        List<Object> loop = new ArrayList<>();
        loop.add(loop);
        assertThatThrownBy(() -> render("{html_options options=$v}", loop)).hasMessageContaining("nested more than");
    }

    @Test
    void sizesThatATemplateControlsAreCharged() {
        Smarty limited = Smarty.builder().options(Map.of("max_steps", 1000)).build();
        for (String tag : List.of("html_select_date start_year=1 end_year=$n", "html_table loop=[] rows=$n cols=$n")) {
            assertThat(limited.fetch("string:{" + tag + "}", Map.of("n", 10))).isNotEmpty();
            assertThatThrownBy(() -> limited.fetch("string:{" + tag + "}", Map.of("n", Long.MAX_VALUE)))
                    .hasMessageContaining("max_steps");
        }
    }

    @Test
    void mathObeysThePolicysListOfFunctions() {
        SecurityPolicy policy = SecurityPolicy.builder().phpFunctions("abs").build();
        Smarty sandboxed = Smarty.builder().options(Map.of("security", policy)).build();
        assertThat(sandboxed.fetch("string:{math equation='abs(-2)'}", Map.of()))
                .isEqualTo("2");
        assertThatThrownBy(() -> sandboxed.fetch("string:{math equation='sqrt(4)'}", Map.of()))
                .hasMessageContaining("php_functions");
    }

    private String render(String template, Object value) {
        return smarty.fetch("string:" + template, Map.of("v", value));
    }
}
