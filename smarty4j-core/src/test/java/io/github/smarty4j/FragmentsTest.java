package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Blocks that run without their page. */
class FragmentsTest {
    private static final Supplier<Object> UNWANTED = () -> {
        throw new IllegalStateException("the rest of the page ran");
    };

    @TempDir
    Path root;

    private Smarty engine(String... namesAndTexts) {
        new Site(root.resolve("templates")).write(namesAndTexts);
        return new Site(root).builder().build();
    }

    @Test
    void runsNothingButTheBlock() {
        Smarty smarty = engine(
                "base.tpl", "{$slow}{block body}{/block}{$slow}",
                "page.tpl", "{extends 'base.tpl'}{$x = $slow}{block body}{$slow}{block count}{$n}{/block}{/block}");

        assertThat(smarty.createTemplate("page.tpl")
                        .assign("slow", UNWANTED)
                        .assign("n", 3)
                        .fragment("count")
                        .fetch())
                .isEqualTo("3");
        assertThatThrownBy(smarty.createTemplate("page.tpl")
                        .assign("slow", UNWANTED)
                        .block("count")::fetch)
                .hasMessageContaining("the rest of the page ran");
    }

    @Test
    void printsRowsOfALoopAndACounterEachWithItsOwnArguments() {
        Smarty smarty = engine(
                "orders.tpl",
                "{block count}[{$total}{$order}{$own}]{/block}{foreach $orders as $order}{block row}<{$order}>{$own = 1}{/block}{/foreach}");

        String html = smarty.createTemplate("orders.tpl")
                .assign("total", 7)
                .fragment("row", Map.of("order", "a&b"))
                .fragment("row", Map.of("order", (Supplier<String>) () -> "c"))
                .fragment("count")
                .fetch();

        assertThat(html).isEqualTo("<a&amp;b><c>[7]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"title", "wrap", "outer", "inner", "own", "hidden", "side", "part", "boxed", "plain"})
    void printsWhatThePageShowsOfTheBlock(String block) {
        Smarty smarty = engine(
                "base.tpl",
                """
                {block title}base{/block}{block wrap}({$smarty.block.child}){/block}{block outer}o{block inner}i{/block}{/block}
                {block hidden hide}h{/block}{block side}s{/block}{include 'part.tpl'}{block plain}{$smarty.template}{/block}""",
                "part.tpl",
                "{block part}p{/block}{include 'box.tpl'}",
                "box.tpl",
                "{extends 'frame.tpl'}{block boxed append}+{/block}",
                "frame.tpl",
                "{block boxed}frame{/block}",
                "middle.tpl",
                """
                {extends 'base.tpl'}{block title prepend}middle {/block}{block side}{block own}m{/block}{/block}
                {block inner}{$smarty.block.parent}!{/block}""",
                "page.tpl",
                """
                {extends $parent}{block title append} page{/block}{block wrap}w{/block}{block own append}+{/block}
                {block part}{$smarty.block.parent}2{/block}""");
        Supplier<Template> page = () -> smarty.createTemplate("page.tpl").assign("parent", "middle.tpl");

        assertThat(page.get().fragment(block).fetch())
                .isEqualTo(page.get().block(block).fetch());
    }

    @Test
    void findsABlockInTheBodyOfAComponentAndLetsItCallOthers() {
        Smarty smarty = engine(
                "components/card.tpl", "{params $title}{slots default}[{$title}:{yield default}]",
                "page.tpl", "{card title=$slow}{block row}{card title=$n}x{/card}{/block}{/card}");

        assertThat(smarty.createTemplate("page.tpl")
                        .assign("slow", UNWANTED)
                        .fragment("row", Map.of("n", 1))
                        .fetch())
                .isEqualTo("[1:x]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"components/card.tpl", "fancy.tpl", "page.tpl"})
    void givesABlockOfAComponentTheDefaultsAndNeedsNoMoreThanItReads(String template) {
        Smarty smarty = engine(
                "components/card.tpl",
                """
                {params $title, $n, $kind = 'info', $id = "$kind-$n", ...$attrs}{slots default}
                {$slow}{block row}{$kind} {$id} {$attrs|count} {yield}none{/yield}{/block}""",
                "fancy.tpl",
                "{extends 'components/card.tpl'}",
                "page.tpl",
                "{card title=$slow n=0}x{/card}");
        Template row = smarty.createTemplate(template)
                .assign("slow", UNWANTED)
                .fragment("row", Map.of("n", 1))
                .fragment("row", Map.of("n", 2, "kind", "tip"));

        assertThat(row.fetch()).isEqualTo("info info-1 0 nonetip tip-2 0 none");
    }

    @Test
    void followsParentsThatANameImplies() {
        Smarty smarty = engine("a.tpl", "{block b}a{/block}", "b.tpl", "{block b append}b{/block}");

        assertThat(smarty.createTemplate("extends:a.tpl|b.tpl").fragment("b").fetch())
                .isEqualTo("ab");
    }

    @Test
    void callsTheFunctionsOfThePageAndOfWhatItIncludes() {
        Smarty smarty = engine(
                "library.tpl",
                "{$slow}{function bold}*{$text}*{/function}",
                "page.tpl",
                "{include 'library.tpl'}{if $x}{include 'gone.tpl'}{/if}{function own}o{/function}{block b}{bold text=1}{own}{/block}");

        assertThat(smarty.createTemplate("page.tpl")
                        .assign("slow", UNWANTED)
                        .fragment("b")
                        .fetch())
                .isEqualTo("*1*o");
    }

    @Test
    void hasNoLayoutAndIsNeverTakenFromThePageCache() {
        Smarty smarty = engine("page.tpl", "page {block row}{$n}{/block}", "layout.tpl", "({$content})");
        Supplier<Template> page =
                () -> smarty.createTemplate("page.tpl").option("caching", true).layout("layout.tpl");
        assertThat(page.get().assign("n", 0).fetch()).isEqualTo("(page 0)");

        for (int n : List.of(1, 2)) {
            Template row = page.get().fragment("row", Map.of("n", n));
            assertThat(row.isCached()).isFalse();
            assertThat(row.fetch()).isEqualTo("" + n);
        }
    }

    @Test
    void reportsFaults() {
        Smarty smarty = engine(
                "page.tpl",
                "{block rows}\n{1 / $n}{/block}",
                "loop.tpl",
                "{extends 'loop2.tpl'}",
                "loop2.tpl",
                "{extends 'loop.tpl'}");

        assertThatThrownBy(smarty.createTemplate("page.tpl").fragment("row")::fetch)
                .hasMessageContaining("has no block 'row'. Did you mean 'rows'?");
        assertThatThrownBy(smarty.createTemplate("page.tpl").fragment("rows", Map.of("n", 0))::fetch)
                .hasMessageContaining("page.tpl:2:");
        assertThatThrownBy(smarty.createTemplate("loop.tpl").fragment("b")::fetch)
                .isInstanceOf(SmartyException.class);
    }
}
