package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.SmartyBlock;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Components among the engine's other features. Their language is in {@code components.cases}. */
class ComponentCallsTest {
    @TempDir
    Path root;

    public static final class Plugins {
        @SmartyBlock
        public String attempt(Body body) {
            try {
                return body.render();
            } catch (SmartyException e) {
                return "failed";
            }
        }
    }

    private Smarty.Builder builder() {
        return Smarty.builder().option("template_dir", root).option("compile_check_interval", 0);
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }

    private static String page(Smarty smarty) {
        return smarty.fetch("page.tpl", Map.of());
    }

    @Test
    void aCallFollowsItsComponentAsThatAppearsAndChanges() throws IOException {
        write("page.tpl", "{card a=1 b=2}");
        Smarty smarty = builder().build();
        assertThatThrownBy(() -> page(smarty)).hasMessageContaining("unknown tag 'card'");

        write("components/card.tpl", "{$a}{$b}");
        assertThat(page(smarty)).isEqualTo("12");
        write("components/card.tpl", "{params $b, $a, $c = 3}{$a}{$b}{$c}");
        assertThat(page(smarty)).isEqualTo("123");
        write("components/card.tpl", "{params $a, ...$rest}{attrs $rest}");
        assertThat(page(smarty)).isEqualTo("b=\"2\"");
        write("components/card.tpl", "{params $a}");
        assertThatThrownBy(() -> page(smarty)).hasMessageContaining("has no parameter 'b'");
    }

    @Test
    void aThemeChangesOneBlockOfAComponent() throws IOException {
        write("page.tpl", "{card}x{/card}");
        write("components/card.tpl", "{params $a = 1}{slots default}{block top}-{/block}{yield}");
        write("night/components/card.tpl", "{extends 'components/card.tpl'}{block top}{$a}{/block}");
        Smarty smarty = builder().build();
        Theme night = Theme.of("night", root.resolve("night").toString());

        assertThat(smarty.createTemplate("page.tpl").theme(night).fetch()).isEqualTo("1x");
        assertThat(page(smarty)).isEqualTo("-x");
    }

    @Test
    void anApplicationsTagWins() throws IOException {
        write("components/card.tpl", "file");
        write("page.tpl", "{card}{attrs [] a=1}");
        Smarty smarty = builder()
                .function("card", (params, context) -> "card")
                .function("attrs", (params, context) -> "attrs")
                .build();
        assertThat(page(smarty)).isEqualTo("cardattrs");
    }

    @Test
    void aPluginRendersAComponentWithItsParameters() throws IOException {
        write("components/card.tpl", "{params $a, $b = 2, ...$rest}{$a}{$b} {attrs $rest}");
        write("page.tpl", "{$b = 9}{plugin}");
        Smarty smarty = builder()
                .function("plugin", (params, context) -> context.render("components/card.tpl", Map.of("a", 1, "id", 3)))
                .build();
        assertThat(page(smarty)).isEqualTo("12 id=\"3\"");
    }

    @Test
    void aComponentGoesOnAfterAPluginHasCaughtItsSlotsFailure() throws IOException {
        write("components/safe.tpl", "{params $a}{slots default($v)}{attempt}{yield default(0)}{/attempt}{$a}");
        write("fail.tpl", "{1 % $v}");
        write("page.tpl", "{$a = 1}{$v = 2}{safe a=3 as $v}{include 'fail.tpl' a=4}{/safe}{$a}{$v}");
        assertThat(page(builder().plugins(new Plugins()).build())).isEqualTo("failed312");
    }

    @Test
    void aBlockInASlotOrInAComponentCanBeRenderedAlone() throws IOException {
        write("components/box.tpl", "{params $a = 'A'}{slots default}[{block own}{$a}{/block}{yield}]");
        write("page.tpl", "{box}-{block row}{$a}{/block}{/box}");
        Smarty smarty = builder().build();

        assertThat(smarty.createTemplate("page.tpl").assign("a", 1).block("row").fetch())
                .isEqualTo("1");
        assertThat(smarty.createTemplate("page.tpl").block("own").fetch()).isEqualTo("A");
        assertThat(smarty.createTemplate("page.tpl")
                        .fragment("row", Map.of("a", 2))
                        .fetch())
                .isEqualTo("2");
    }

    @Test
    void aSlotIsStreamedAsItRuns() throws IOException {
        write("components/box.tpl", "{slots default}[{yield}]");
        write("page.tpl", "{box}a{flush}{$slow}{/box}");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Supplier<String> sent = () -> "<" + out.toString(StandardCharsets.UTF_8) + ">";
        builder()
                .option("streaming", true)
                .build()
                .createTemplate("page.tpl")
                .assign("slow", sent)
                .display(out);
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("[a&lt;[a&gt;]");
    }

    @Test
    void aPolicyThatRefusesComponentRefusesTheirOwnTags() throws IOException {
        write("components/card.tpl", "secret");
        write("page.tpl", "{card}");
        assertThat(page(builder().option("security", true).build())).isEqualTo("secret");
        for (Map<String, List<String>> rules : List.of(
                Map.of("disabled_tags", List.of("component")),
                Map.of("disabled_tags", List.of("card")),
                Map.of("disabled_tags", List.of("include")),
                Map.of("allowed_tags", List.of("card")),
                Map.of("allowed_tags", List.of("component")))) {
            Smarty smarty =
                    builder().option("security", SecurityPolicy.of(rules)).build();
            assertThatThrownBy(() -> page(smarty))
                    .as("%s", rules)
                    .hasMessageMatching("(?s).*(unknown tag 'card'|does not allow the tag \\{card}).*");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            {params $a = $smarty.session.user} ==> allow_super_globals
            {slots default}{c}{yield}{/c} ==> max_call_depth
            {params $n = 0}{slots default}{if $n < 25}{c n=$n + 1}{yield}{yield}{/c}{else}{yield}{/if} ==> max_steps
            {params ...$a}{slots default}{c class=$a.class|default:'x' attrs=$a}x{/c} ==> max_memory_bytes
            {slots default}{$s = str_repeat('x', 99999)}{for $i = 1 to 999}{$all[] = $s}{/for}{attrs class=$all} ==> max_memory_bytes
            """)
    void theLimitsOfAPolicyHold(String component, String limit) throws IOException {
        write("components/c.tpl", component);
        write("page.tpl", "{c}{if 0}{/if}{/c}");
        Smarty smarty = builder()
                .option("security", true)
                .option("max_render_time", 0)
                .option("max_steps", 100_000)
                .build();
        assertThatThrownBy(() -> page(smarty))
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining(limit);
    }
}
