package io.github.smarty4j.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.value.Markup;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ContextEscapeTest {
    private final Smarty smarty = Smarty.builder()
            .function("escaped", (params, context) -> context.escape(params.get("value")))
            .build();

    @Test
    void aPluginEscapesAsATemplateDoes() {
        List<Object> values = List.of(
                "",
                "plain",
                "Zoë 王",
                "&",
                "<",
                ">",
                "\"",
                "'",
                "a\0b",
                "💀",
                "a\uDC80",
                "a\uD83D",
                7,
                Markup.of("<b>"));
        for (Object value : values) {
            Map<String, Object> variables = Map.of("v", value);

            assertThat(smarty.fetch("string:{escaped value=$v}", variables))
                    .isEqualTo(smarty.fetch("string:{$v}", variables));
        }
    }

    @Test
    void specialCharactersAreEscapedAndAccentsKept() {
        assertThat(smarty.fetch("string:{escaped value=$v}", Map.of("v", "Zoë <b a='1' c=\"&\">")))
                .isEqualTo("Zoë &lt;b a=&#039;1&#039; c=&quot;&amp;&quot;&gt;");
    }
}
