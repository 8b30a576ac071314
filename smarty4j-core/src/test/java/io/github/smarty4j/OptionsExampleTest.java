package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** The example of {@code docs/options.md}. */
class OptionsExampleTest {
    @Test
    void aRenderOverridesTheEnginesOptionForItselfAlone() {
        Smarty smarty =
                Smarty.builder().strictVariables(true).option("locale", "de").build();
        Template page = smarty.createTemplate("string:{1234.5|format_number}");
        page.option("locale", "en");

        assertThat(page.fetch()).isEqualTo("1,234.5");
        assertThat(smarty.fetch("string:{1234.5|format_number}", Map.of())).isEqualTo("1.234,5");
    }
}
