package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.plugin.OuterScope;
import io.github.smarty4j.plugin.PreFilter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What PHP code does through the Smarty object, in its Java form. */
class PhpHabitsTest {
    private static final Supplier<Object> UNWANTED = () -> {
        throw new IllegalStateException("a supplier was called");
    };

    @TempDir
    Path root;

    private Smarty.Builder builder(String... namesAndTexts) {
        new Site(root.resolve("templates")).write(namesAndTexts);
        return new Site(root).builder();
    }

    @ParameterizedTest
    @CsvSource({"PARENT, parent, 1|1||", "ROOT, root, 1|1|1|", "GLOBAL, global, 1|1|1|1"})
    void aPluginAssignsInAnOuterScopeAsTheTagDoes(OuterScope scope, String written, String expected) {
        Smarty smarty = builder(
                        "layout.tpl", "{$content}|{$x}",
                        "page.tpl", "{include 'middle.tpl'}|{$x}",
                        "middle.tpl", "{include $inner}|{$x}",
                        "plugin.tpl", "{set}{$x}",
                        "tag.tpl", "{assign var=x value=1 scope=" + written + "}{$x}")
                .function("set", (params, context) -> {
                    context.assign("x", 1, scope);
                    return "";
                })
                .build();

        for (String inner : List.of("tag.tpl", "plugin.tpl")) {
            assertThat(smarty.createTemplate("page.tpl")
                            .assign("inner", inner)
                            .layout("layout.tpl")
                            .fetch())
                    .isEqualTo(expected);
        }
    }

    @Test
    void aPluginListsTheVariablesWithoutCallingSuppliers() {
        Smarty smarty = builder("page.tpl", "{$own = 1}{$unset}{foreach [1] as $item name=n}{names}{/foreach}")
                .global("site", "s")
                .function("names", (params, context) -> String.join(",", context.variableNames()))
                .build();

        assertThat(smarty.fetch("page.tpl", Map.of("lazy", UNWANTED))).isEqualTo("item,lazy,own,site");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPluginRendersATemplateWithoutItsCallersLocals(boolean caching) {
        Smarty smarty = builder(
                        "page.tpl",
                                "{$shop = 'local'}{$own = 'own'}{widget}{include 'closed.tpl' noinherit} {$shop} {$own}",
                        "closed.tpl", "{widget}",
                        "widget.tpl",
                                "[{$shop}{$own}{$given}{$other}{nocache}{$shop}{$own}{$user}{/nocache}{$own = 2}]")
                .function(
                        "widget", (params, context) -> context.renderWithoutLocals("widget.tpl", Map.of("given", "G")))
                .option("caching", caching)
                .build();

        for (String user : List.of("a", "b")) {
            assertThat(smarty.createTemplate("page.tpl")
                            .assign("shop", "S")
                            .assign("other", "O")
                            .assignNocache("user", user)
                            .fetch())
                    .isEqualTo("[SGOS" + user + "][SGOS" + user + "] local own");
        }
    }

    @Test
    void theVariablesThatAPageAssignedCanBeReadAfterIt() {
        Smarty smarty = builder(
                        "base.tpl",
                        "{block body}{/block}",
                        "part.tpl",
                        "{$inner = 1}",
                        "mail.tpl",
                        "{extends 'base.tpl'}{capture assign=subject}Hi {$name}{/capture}{block body}{$urgent = true}{include 'part.tpl'}text{/block}",
                        "layout.tpl",
                        "{$frame = 1}{$content}")
                .option("caching", true)
                .build();
        smarty.fetch("mail.tpl", Map.of());
        Map<String, Object> assigned = new HashMap<>();

        String body = smarty.createTemplate("mail.tpl")
                .assign("name", "Ada")
                .collectVariables(assigned)
                .fetch();

        assertThat(body).isEqualTo("text");
        assertThat(assigned).isEqualTo(Map.of("subject", "Hi Ada", "urgent", true));

        Supplier<Template> mail =
                () -> smarty.createTemplate("mail.tpl").assign("lazy", UNWANTED).collectVariables(assigned);
        assigned.clear();
        mail.get().layout("layout.tpl").fetch();
        assertThat(assigned).containsOnlyKeys("subject", "urgent");
        assigned.clear();
        mail.get().block("body").fetch();
        assertThat(assigned).containsOnlyKeys("subject", "urgent");
        assigned.clear();
        mail.get().fragment("body").fetch();
        assertThat(assigned).containsOnlyKeys("urgent");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void javaCallsBuiltInsOutsideARender(boolean sandboxed) {
        Smarty smarty = Smarty.builder()
                .option("time_zone", "Asia/Tokyo")
                .option("security", sandboxed)
                .build();

        assertThat(smarty.modify("truncate", "Tea & biscuits for all", 12)).isEqualTo("Tea &...");
        assertThat(smarty.modify("date_format", Instant.EPOCH, "%H:%M")).isEqualTo("09:00");
        assertThat(smarty.call("html_options", Map.of("options", Map.of("s", "Small"))))
                .hasToString("<option value=\"s\">Small</option>\n");
        assertThatThrownBy(() -> smarty.modify("trunacte", "")).hasMessageContaining("Did you mean 'truncate'?");
        assertThatThrownBy(() -> smarty.modify("str_repeat", "x", 1L << 40)).hasMessageContaining("max_memory_bytes");
    }

    @Test
    void aPreFilterKnowsTheCompileId() {
        PreFilter.WithCompileId tenant = (source, name, id) -> source.replace("[[tenant]]", id);
        Smarty smarty =
                builder("page.tpl", "<[[tenant]]>").preFilter("tenant", tenant).build();

        assertThat(smarty.createTemplate("page.tpl").compileId("a").fetch()).isEqualTo("<a>");
        assertThat(smarty.createTemplate("page.tpl").compileId("b").fetch()).isEqualTo("<b>");
        assertThat(smarty.fetch("page.tpl", Map.of())).isEqualTo("<>");
    }
}
