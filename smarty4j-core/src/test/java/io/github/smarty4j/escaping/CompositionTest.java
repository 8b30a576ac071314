package io.github.smarty4j.escaping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.TemplateSyntaxException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The place of a tag reaches what it shows: includes, blocks, slots, layouts, fragments and cached parts. */
class CompositionTest {
    private static final Map<String, Object> A = Map.of("v", "a'");

    @TempDir
    Path root;

    private Smarty.Builder site(String... namesAndTexts) {
        return new Pages(root).write("v.tpl", "{$v}").write(namesAndTexts).builder();
    }

    @Test
    void oneIncludeIsCompiledForEachPlace() {
        Smarty smarty = site("a.tpl", "{include 'v.tpl'}<a href='?{include 'v.tpl'}' onclick='{include 'v.tpl'}'>")
                .build();
        assertThat(smarty.fetch("a.tpl", A)).isEqualTo("a&#039;<a href='?a%27' onclick='&quot;a\\u0027&quot;'>");
    }

    @Test
    void blocksFollowTheirParentThroughEveryGeneration() {
        Smarty smarty = site(
                        "base.tpl",
                        "<script>{block js}f({$v});{/block}</script>{block text}{/block}",
                        "middle.tpl",
                        "{extends 'base.tpl'}{block js append}g('{block inner}{/block}');{/block}",
                        "page.tpl",
                        "{extends 'middle.tpl'}{block js}{$smarty.block.parent}h({$v});{/block}"
                                + "{block inner}{$v}{/block}{block text}{$v}{/block}")
                .build();
        String html = site().option("escape_mode", "html").build().fetch("page.tpl", Map.of("v", 1));
        assertThat(smarty.fetch("page.tpl", Map.of("v", 1))).isEqualTo(html);
        assertThat(smarty.fetch("page.tpl", A)).contains("g('a\\u0027');", "h(\"a\\u0027\");</script>a&#039;");
    }

    @Test
    void aBlockThatIsEscapedForAScriptIsHtmlFirst() {
        Smarty smarty = site("base.tpl", "<script>{block b}f('{$smarty.block.child|escape:'javascript'}'){/block}")
                .build();
        assertThat(smarty.fetch("string:{extends 'base.tpl'}{block b}<b>{$v}{/block}", A))
                .isEqualTo("<script>f('\\u003Cb\\u003Ea\\u0026#039;')");
    }

    @Test
    void aFunctionOfAnotherTemplateFollowsItsCall() {
        Smarty smarty = site("lib.tpl", "{function tree}[{$v}{if $n},{tree n=$n-1}{/if}]{/function}")
                .build();
        assertThat(smarty.fetch("string:{include 'lib.tpl'}<script>{call name=\"tr{'ee'}\" n=1}", A))
                .isEqualTo("<script>[\"a\\u0027\",[\"a\\u0027\"]]");
    }

    @Test
    void aFaultCountsOnlyInThePlaceThatHasIt() {
        Smarty smarty = site("js.tpl", "{if $v}a<b + {/if}{$v}").build();
        assertThat(smarty.fetch("string:<script>{include 'js.tpl'}", A)).isEqualTo("<script>a<b + \"a\\u0027\"");
        assertThatThrownBy(() -> smarty.fetch("js.tpl", A)).isInstanceOf(TemplateSyntaxException.class);
    }

    @Test
    void whatCannotBeForeseenMustEndWhereItBegins() {
        Smarty smarty = site("open.tpl", "<script>").build();
        assertThat(smarty.fetch("string:{include 'open.tpl'}{$v}", A)).isEqualTo("<script>\"a\\u0027\"");
        assertThatThrownBy(() -> smarty.fetch("string:{$file = 'open.tpl'}{include $file}{$v}", A))
                .hasMessageContainingAll("'open.tpl'", "begins in HTML text and ends in script code");
    }

    @Test
    void anIncludeThatComesToEndElsewhereCostsOneRender() {
        Smarty smarty = site("open.tpl", "<p>", "a.tpl", "{include 'open.tpl'}{$v}")
                .option("compile_check_interval", 0)
                .build();
        assertThat(smarty.fetch("a.tpl", A)).isEqualTo("<p>a&#039;");
        site("open.tpl", "<script>");
        assertThatThrownBy(() -> smarty.fetch("a.tpl", A)).hasMessageContaining("may have changed");
        assertThat(smarty.fetch("a.tpl", A)).isEqualTo("<script>\"a\\u0027\"");
    }

    @Test
    void aSlotFollowsItsYield() {
        Smarty smarty = site(
                        "components/box.tpl",
                        "{params $href = null, ...$attrs}{slots default, js}"
                                + "<a href=\"{$href}\" {attrs $attrs}>{yield default}<script>{yield js}</script>")
                .build();
        assertThat(smarty.fetch(
                        "string:{box href='javascript:go()' onclick=$v onblur='f()'}{$v}{slot js}{$v}{/slot}{/box}", A))
                .isEqualTo(
                        "<a href=\"javascript:go()\" onclick=\"\" onblur=\"f()\">a&#039;<script>\"a\\u0027\"</script>");
    }

    @Test
    void fragmentsAndLayoutsAreEscapedStreamedOrNot() {
        Smarty smarty = site(
                        "a.tpl",
                        "<p>{block b}<script>{include 'v.tpl'}</script>{/block}",
                        "layout.tpl",
                        "<a href='?{$v}'>{$content}")
                .build();
        String script = "<script>\"a\\u0027\"</script>";
        assertThat(smarty.createTemplate("a.tpl").assign(A).block("b").fetch()).isEqualTo(script);
        assertThat(smarty.createTemplate("a.tpl").fragment("b", A).fetch()).isEqualTo(script);
        for (boolean streaming : List.of(false, true)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            smarty.createTemplate("a.tpl")
                    .assign(A)
                    .layout("layout.tpl")
                    .option("streaming", streaming)
                    .display(out);
            assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("<a href='?a%27'><p>" + script);
        }
    }

    @Test
    void holesReplayInTheirPlacesEvenInAnotherProcess() {
        Smarty.Builder builder = site(
                        "base.tpl",
                        "{$once}<script>{block js}{/block}</script><a href='{$v}:x' title={$v}{$v}>",
                        "a.tpl",
                        "{extends 'base.tpl'}{block js}{$js = $once|escape:'javascript'}"
                                + "f('{include 'v.tpl'}', {$v}, '{$v ? $js : 0}'){/block}")
                .option("caching", true)
                .option("caching_type", "file")
                .option("cache_dir", root.resolve("cache"));
        builder.build()
                .createTemplate("a.tpl")
                .assign("once", "'")
                .assignNocache("v", "tel")
                .fetch();
        assertThat(builder.build()
                        .createTemplate("a.tpl")
                        .assign("once", "new")
                        .assignNocache("v", "x y")
                        .fetch())
                .isEqualTo("&#039;<script>f('x y', \"x y\", '\\u0027')</script><a href='x y:x' title=x&#32;yx&#32;y>");
        assertThat(builder.build()
                        .createTemplate("a.tpl")
                        .assignNocache("v", "javascript")
                        .fetch())
                .startsWith("&#039;")
                .contains("href='about:invalid#blockedx'");
    }

    @Test
    void aHoleKeepsTheParametersThatTheTemplateWrote() {
        Smarty smarty = site("a.tpl", "{$s = \"&q=$v\"}{make_nocache $s}<a href='?a=1{$s nocache}'>{$s nocache}")
                .option("caching", true)
                .option("caching_type", "file")
                .option("cache_dir", root.resolve("cache"))
                .build();
        for (String value : new String[] {"a:b", "cached"}) {
            assertThat(smarty.fetch("a.tpl", Map.of("v", value))).isEqualTo("<a href='?a=1&amp;q=a%3Ab'>&amp;q=a:b");
        }
    }

    @Test
    void aPageCachedInOneModeIsNotServedInAnother() {
        Smarty smarty = site("a.tpl", "<script>{$v}").option("caching", true).build();
        assertThat(smarty.createTemplate("a.tpl")
                        .assign(A)
                        .option("escape_mode", "html")
                        .fetch())
                .isEqualTo("<script>a&#039;");
        assertThat(smarty.fetch("a.tpl", A)).isEqualTo("<script>\"a\\u0027\"");
    }

    @Test
    void aCachedPartIsKeptForEachPlace() {
        String include = "{include 'v.tpl' cache_lifetime=60}{include 'part.tpl'}";
        Smarty smarty = site("part.tpl", "{cache}{$v}{/cache}", "a.tpl", include + "<script>'" + include)
                .build();
        smarty.fetch("a.tpl", A);
        assertThat(smarty.fetch("a.tpl", Map.of())).isEqualTo("a&#039;a&#039;<script>'a\\u0027a\\u0027");
    }
}
