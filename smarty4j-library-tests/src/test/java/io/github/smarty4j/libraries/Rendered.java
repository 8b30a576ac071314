package io.github.smarty4j.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import java.util.Map;
import org.assertj.core.api.AbstractStringAssert;

/** Renders a template with one variable, {@code $v}. */
final class Rendered {
    private static final Smarty SMARTY =
            Smarty.builder().option("escape_html", false).build();

    private Rendered() {}

    static AbstractStringAssert<?> page(String template, Object value) {
        return assertThat(SMARTY.fetch("string:" + template, Map.of("v", value)));
    }

    static AbstractStringAssert<?> sandboxed(String template, Object value) {
        return assertThat(SMARTY.createTemplate("string:" + template)
                .option("security", true)
                .assign("v", value)
                .fetch());
    }
}
