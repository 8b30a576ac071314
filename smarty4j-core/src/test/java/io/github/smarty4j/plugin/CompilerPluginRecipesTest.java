package io.github.smarty4j.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.value.Values;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The manual's recipes for compiler plugins that emit PHP. */
class CompilerPluginRecipesTest {
    private final Set<String> rights = Set.of("edit");
    private final Smarty.Builder builder = Smarty.builder();

    class Tags {
        @SmartyBlock
        String allowed(String to, Body body) {
            return rights.contains(to) ? body.render() : "";
        }

        @SmartyFunction
        void increment(String var, Context context) {
            context.assign(var, Values.integer(context.get(var)) + 1);
        }
    }

    @Test
    void aBlockRunsItsBodyOnlyWhenItAsks() {
        builder.plugins(new Tags());
        assertThat(
                        fetch(
                                "{allowed to='edit'}a{increment 'n'}{/allowed}{allowed to='drop'}b{increment 'n'}{/allowed}{$n}"))
                .isEqualTo("a1");
    }

    @Test
    void aPreFilterGivesATagItsElse() {
        builder.modifier("is_allowed", (right, args) -> rights.contains(right))
                .preFilter(
                        "allowed",
                        (source, name) -> source.replaceAll("\\{allowed to=(.+?)}", "{if is_allowed($1)}")
                                .replace("{denied}", "{else}")
                                .replace("{/allowed}", "{/if}"));
        assertThat(fetch("{allowed to='edit'}a{denied}b{/allowed}{allowed to='drop'}c{denied}d{/allowed}"))
                .isEqualTo("ad");
    }

    private String fetch(String template) {
        return builder.build().fetch("string:" + template, Map.of());
    }
}
