package io.github.smarty4j.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Markup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Renders each page twice. Both {@code $a} and the nocache {@code $n} end in the number of the render. */
class HolesTest {
    @TempDir
    Path directory;

    record Product(String name) {
        public String shout() {
            return name + "!";
        }
    }

    public static final class Plugins {
        private int calls;

        @SmartyFunction(cacheable = false, cachedAttributes = "kept")
        public String live(@Default("") String kept, @Default("") String fresh) {
            return kept + "/" + fresh + "/" + ++calls;
        }

        @SmartyModifier(cacheable = false)
        public String stamped(String text) {
            return text + ++calls;
        }

        @SmartyBlock(cacheable = false)
        public String each(Body body) {
            return "<" + body.render() + ">";
        }

        @SmartyBlock
        public String box(Body body) {
            return body.render().toUpperCase(Locale.ROOT);
        }

        @SmartyBlock
        public String careless(Body body) {
            try {
                return body.render();
            } catch (RuntimeException e) {
                return "swallowed";
            }
        }

        @SmartyFunction
        public Object peek(String name, Context context) {
            return context.get(name);
        }

        @SmartyFunction
        public Markup nested(Context context) {
            return context.render("hole.tpl", Map.of());
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            text is stored ==> {$a} ==> a1 a1
            nocache tag ==> {$a}{nocache}{$a}{/nocache} ==> a1a1 a1a2
            nocache flag ==> {$a}{$a nocache}{if $a nocache}{$a}{/if} ==> a1a1a1 a1a2a2
            nocache variable ==> {$a}{$n|upper}{$a} ==> a1N1a1 a1N2a1
            assigned from a hole's data ==> {$x = $n}{$y = "$x!"}{$a}{$y} ==> a1n1! a1n2!
            assigned in a hole ==> {$x = $a nocache}{$a}{$x} ==> a1a1 a1a2
            assigned by some renders of a hole ==> {$x = 0}{if $n == 'n2'}{$x = 1}{/if}{$a}{$x} ==> a10 a11
            a marked hole does not see the page's variables ==> {$x = 5}[{$x nocache}] ==> [] []
            make_nocache in a loop ==> {foreach [1, 2] as $i}{make_nocache $i}{nocache}{$i}{$i@index}{$a}{/nocache}{/foreach} ==> 10a121a1 10a221a2
            make_nocache of a record ==> {$x = $product}{make_nocache $x}{$x.name nocache} ==> p1 p1
            an unmarked hole keeps what it reads ==> {foreach [1, 2] as $i}{$i|cat:$n}{/foreach}{$a} ==> 1n12n1a1 1n22n2a1
            a kept value does not hide a live one ==> {foreach [1] as $n}{$n|stamped}{/foreach}{$n} ==> 11n1 12n2
            in an include ==> {include 'hole.tpl'}{$a} ==> (a1a1)a1 (a1a2)a1
            a live parameter ==> {$x = 1}{include 'show.tpl' p=$n}{$a} ==> n11a1 n21a1
            an include's assignment stays in it ==> {include 'set.tpl'}{$a nocache} ==> n1a1 n2a2
            an include's scope holds ==> {include 'set.tpl' scope=parent}{$a} ==> n1n1 n2n2
            a hole's include assigns outside it ==> {$x = 0}{include 'up.tpl' nocache}{$x}{$a} ==> n1a1 n2a1
            a scoped include is a hole ==> {include 'set.tpl' scope=parent p=$n}{$a}{$p}{$product.name} ==> n1n1n1p1 n2n2n2p1
            a hole's function counts ==> {function f}{$c++}{/function}{$c = 0}{if $n == 'n2'}{f}{/if}{$c}{$a} ==> 0a1 01a1
            a hole's function captures ==> {function f}{capture c}{$a}{/capture}{/function}{call f nocache}{$smarty.capture.c}{$a} ==> a1a1 a2a1
            a hole captures under a computed name ==> {capture n2}old{/capture}{capture $n}new{/capture}{$smarty.capture.n2}{$a} ==> olda1 newa1
            hidden variables stay hidden from a hole ==> {include 'hole.tpl' noinherit}{$a} ==> ()a1 ()a1
            a reused scope still hides ==> {function f}{include 'hole.tpl' noinherit}{/function}{function g}{f}{/function}{f}{g} ==> ()() ()()
            a hole borrows a loop's variable ==> {foreach [1, 2] as $i}{foreach [$n] as $i}{$i}{/foreach}{$i}{$i@last}{/foreach} ==> n11n121 n21n221
            a loop borrows a hole's variable ==> {$i = $n}{foreach [7, 8] as $i}{/foreach}{$i}{$i@total}{$a} ==> n12a1 n22a1
            a loop borrows what some renders assign ==> {if $n == 'n2'}{$i = $n}{/if}{foreach [7, 8] as $i}{/foreach}{$i}{$a} ==> 8a1 n2a1
            a loop borrows a name that some renders use ==> {if $n == 'n2'}{foreach [1] as $i name=f}{/foreach}{/if}{foreach [7, 8] as $j name=f}{/foreach}{$smarty.foreach.f.total}{$a} ==> 2a1 1a1
            a hole's loop outlasts an assignment ==> {foreach [$n] as $i}{/foreach}{$i = 5}{$i@total|cat:$i:$n}{$a} ==> 15n1a1 15n2a1
            a hole's loop read outside a hole is not cached ==> {foreach [$n] as $i}{/foreach}{$i = 5}{$i@total}{$a} ==> 1a1 1a2
            a value that a loop's hole overwrites is not cached ==> {$i = $n}{foreach [7] as $i}{$i = "$n!"}{/foreach}{$i}{$a} ==> n1a1 n2a2
            unless nothing reads it ==> {$i = $n}{foreach [7] as $i}{$i = "$n!"}{$i}{/foreach}{$a} ==> n1!a1 n2!a1
            two loops share a variable ==> {foreach [7, 8] as $i}{for $i = 0 to $n|strlen}{/for}{$i@index}{/foreach}{$a} ==> 01a1 01a1
            a hole assigns a global ==> {$p = $n scope=global}{include 'show.tpl' noinherit}{$a} ==> n1a1 n2a1
            a hole reads a global ==> {$x = $a scope=global}{$x = 0}{include 'show.tpl' noinherit p=$n} ==> n1a1 n2a1
            a nocache include ==> {include 'hole.tpl' nocache}{$a} ==> (a1a1)a1 (a2a2)a1
            in a function, with its parameters ==> {function f}{$p nocache}{$a nocache}{/function}{f p=$a} ==> a1a1 a1a2
            a hole calls a function ==> {include 'functions.tpl'}{call g nocache}{$a} ==> a1a1 a2a1
            in a block ==> {extends 'layout.tpl'}{$x = $n}lost{$n}{block b}{$a}{$x}{/block} ==> [a1n1a1] [a1n2a2]
            a nocache block ==> {extends 'layout.tpl'}{block b nocache}{$a}{/block} ==> [a1a1] [a2a2]
            config values ==> {config_load 'site.conf'}{#title# nocache} ==> Shop Shop
            a capture and its uses ==> {capture c}{$a nocache}{/capture}{$a}{$smarty.capture.c|upper} ==> a1A1 a1A2
            captures beside a live one ==> {capture b}{$a}{/capture}{capture c}{$n}{/capture}{$smarty.capture.b}{$smarty.capture.c} ==> a1n1 a1n2
            an assigned include ==> {include 'hole.tpl' assign=x}{$a}{$x} ==> a1(a1a1) a1(a2a2)
            a block plugin's body ==> {$a}{box}{$n}{/box} ==> a1N1 a1N2
            a plugin that swallows failures ==> {careless}{$n}{/careless}{$a} ==> n1a1 n2a2
            a slot ==> {component 'slot.tpl'}{$n}{/component}{$a} ==> <n1>a1 <n2>a1
            an include assigns a slot's variable ==> {$x = "$n!"}{component 'hands.tpl' as $x}{include 'up.tpl'}{/component}{$x}{$a} ==> n1!a1 n2!a1
            a quoted string ==> {"{if true}{$n}{/if}"|upper}{$a} ==> N1a1 N2a1
            a computed name ==> {$v = 'n'}{${$v}}{$a} ==> n1a1 n2a1
            a plugin reads a nocache variable ==> {peek name=n}{$a} ==> n1a1 n2a1
            a plugin renders a hole ==> {nested}{$a} ==> (a1a1)a1 (a2a2)a1
            a live break ==> {foreach [1, 2, 3] as $i}{if $n == "n$i"}{break}{/if}{$i}{/foreach}{$a} ==> a1 1a1
            cached attributes ==> {live kept=$a fresh=$a} ==> a1/a1/1 a1/a2/2
            a modifier that is not cacheable ==> {$a}{'x'|stamped} ==> a1x1 a1x2
            a block that is not cacheable ==> {$a}{each}{$a}{/each} ==> a1<a1> a1<a2>
            insert ==> {insert name=clock p=$a}{insert name=clock p=0 assign=x}{$x} ==> a1:n10:n1 a1:n20:n2
            request variables ==> {$a}{$smarty.get.q} ==> a1q1 a1q2
            a live parent is not cached ==> {extends "{$smarty.get.q|truncate:0}layout.tpl"}{block b}{$a}{/block} ==> [a1a1] [a2a2]
            a block in a hole ==> {if $n}{block b}{$a}{/block}{/if}{$a} ==> a1a1 a2a1
            an overridden block in a hole ==> {extends 'guarded.tpl'}{block b append}{$a}{/block} ==> Pa1a1 Pa2a1
            a block in a hole assigns ==> {extends 'guarded.tpl'}{block b}{$a = $n}{/block} ==> n1 n2
            a parent's block in a hole ==> {extends 'plain.tpl'}{block b nocache}{$smarty.block.parent}!{/block} ==> a1!a1 a2!a1
            a block in a hole's include ==> {extends 'outer.tpl'}{block b}{$a}{/block} ==> [a1a1]a1 [a2a2]a1
            a hole that declares a block is not cached ==> {extends 'guarded.tpl'}{if $n == 'n2'}{block b}B{/block}{/if} ==> Pa1 Ba2
            a method on a kept value is not cached ==> {foreach [$product] as $p}{$p->shout()|cat:$n}{/foreach} ==> p1!n1 p2!n2
            an include with its own id ==> {include 'hole.tpl' cache_id=$n}{include 'hole.tpl' cache_lifetime=60} ==> (a1a1)(a1a1) (a2a2)(a1a2)
            a cached include sees a live parameter ==> {include 'show.tpl' p=$n cache_lifetime=60} ==> n1 n2
            an inline component ==> {foreach [1, 2] as $i}{cache key=$i}{$i}{$a}{$n}{/cache}{/foreach} ==> 1a1n12a1n1 1a1n22a1n2
            """)
    void holes(String name, String template, String expected) throws IOException {
        Map<String, String> files = Map.ofEntries(
                Map.entry("main.tpl", template),
                Map.entry("hole.tpl", "({$a}{$a nocache})"),
                Map.entry("show.tpl", "{$p}{$x}"),
                Map.entry("set.tpl", "{$a = $n}{$a}"),
                Map.entry("up.tpl", "{$x = $n scope=parent}"),
                Map.entry("functions.tpl", "{function g}{$a}{/function}"),
                Map.entry("layout.tpl", "[{block b}{/block}{$a nocache}]"),
                Map.entry("slot.tpl", "<{$slot}>"),
                Map.entry("hands.tpl", "{slots default($v)}{yield default(1)}"),
                Map.entry("site.conf", "title = Shop"),
                Map.entry("guarded.tpl", "{if $n}{block b}P{/block}{/if}{$a}"),
                Map.entry("plain.tpl", "{block b}{$a}{/block}{$a}"),
                Map.entry("outer.tpl", "{include 'layout.tpl' nocache}{$a}"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(directory.resolve(file.getKey()), file.getValue());
        }
        Plugins plugins = new Plugins();
        List<String> pages = new ArrayList<>();
        for (int render = 1; render <= 2; render++) {
            // A new engine each time, so that the second render has only what the store holds.
            Smarty smarty = Smarty.builder()
                    .options(Map.of(
                            "template_dir",
                            directory,
                            "config_dir",
                            directory,
                            "caching",
                            true,
                            "caching_type",
                            "file",
                            "cache_dir",
                            directory.resolve("cache").toString(),
                            "cache_store_timeout",
                            60))
                    .plugins(plugins)
                    .insert("clock", (params, context) -> params.get("p") + ":" + context.get("n"))
                    .build();
            String query = "q" + render;
            pages.add(smarty.createTemplate("main.tpl")
                    .assign("a", "a" + render)
                    .assignNocache("n", "n" + render)
                    .assign("product", new Product("p" + render))
                    .request(group -> Map.of("q", query))
                    .fetch());
        }
        assertThat(String.join(" ", pages)).isEqualTo(expected);
    }
}
