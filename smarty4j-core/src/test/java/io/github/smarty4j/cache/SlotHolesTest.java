package io.github.smarty4j.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Declared components in cached pages. Both {@code $a} and the nocache {@code $n} end in the number of the render. */
class SlotHolesTest {
    @TempDir
    Path directory;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            a hole in a slot leaves the rest stored ==> {c t=$a}{$a}{$n}{$a nocache}{/c} ==> [{$t}{yield}] ==> [a1a1n1a1] [a1a1n2a2]
            a hole in a component has its parameters ==> {c t=$a}{$a}{/c} ==> {$t nocache}{yield}{"$t$n"} ==> a1a1a1n1 a1a1a1n2
            a hole in a slot has its caller's variables ==> {$t = 1}{c t=2}{"$t$n"}{/c} ==> {"$t$n"}{yield}{"$t$n"} ==> 2n11n12n1 2n21n22n2
            a hole in a slot has the values handed to it ==> {c as $v}{slot row as $v}{$v nocache}{"$v$n"}{/slot}{/c} ==> {yield row($a)}{yield row(2)} ==> a1a1n122n1 a1a1n222n2
            a slot's hole assigns for its caller ==> {c}{$x = $n}{/c}{$x}{$a} ==> {yield}{$a} ==> a1n1a1 a1n2a1
            a slot's variable ends with it, although a hole has needed it ==> {c}{slot row as $v}{include 'string:{if $n}{$v = 2}{/if}'}{/slot}{/c}[{"$v$n"}] ==> {yield row(1)} ==> [n1] [n2]
            a live parameter makes the call a hole ==> {c t=$n}{$a}{/c}{$a} ==> {$t}{yield} ==> n1a1a1 n2a2a1
            a live default is a hole by itself ==> {c}x{/c} ==> {$live}{$a} ==> n1a1 n2a1
            a live condition makes the call a hole ==> {c}{if $n == 'n2'}{slot default}x{/slot}{/if}{/c}{$a} ==> {yield}-{/yield} ==> -a1 xa1
            a hole around yield makes the call one ==> {c}{$a}{/c}{$a} ==> {if $n}{yield}{/if} ==> a1a1 a2a1
            so does a live value for a slot ==> {c}{slot row as $v}{$v}{/slot}{/c}{$a} ==> {yield row($n)} ==> n1a1 n2a1
            so does a slot's hole in a string ==> {c}{$n}{/c}{$a} ==> {"{yield}"|upper} ==> N1a1 N2a1
            so does a hole's variable across yield ==> {c}{$n}{/c}{$a} ==> {$x = $n}{yield}{$x} ==> n1n1a1 n2n2a1
            also while a loop has borrowed it ==> {c}{$n}{/c} ==> {$x = $n}{foreach [1] as $x}{yield}{/foreach}{$x} ==> n1n1 n2n2
            a slot that is not filled leaves the call stored ==> {c t=$a} ==> {if $n}{yield}{$n}{/yield}{/if}{$t} ==> n1a1 n2a1
            the bag is stored for a hole ==> {c class=$a id='1'}x{/c} ==> {attrs class=$n $attrs}{$a} ==> class="n1 a1" id="1"a1 class="n2 a1" id="1"a1
            a cached part holds a call ==> {cache}{c}{$a}{$n}{/c}{/cache} ==> {yield}{$a} ==> a1n1a1 a1n2a1
            a cached call holds its slots ==> {component 'components/c.tpl' t=$a cache_lifetime=60}{$a}{$n}{/component} ==> {$t}{yield} ==> a1a1n1 a1a1n2
            """)
    void keepsItsHolesLive(String name, String page, String component, String expected) throws IOException {
        String declared = "{params $t = 0, " + (component.contains("$live") ? "$live = $n, " : "")
                + "...$attrs}{slots default?, row?($v)}";
        CachedSite site = new CachedSite(directory).write("page.tpl", page, "components/c.tpl", declared + component);
        Smarty smarty = site.builder().build();
        try (CacheLog log = new CacheLog()) {
            assertThat(render(smarty, "a1", "n1") + " " + render(smarty, "a2", "n2"))
                    .isEqualTo(expected);
            assertThat(log.lines).isEmpty();
        }
    }

    @Test
    void randomCallsPrintTheSameCachedAsNot() throws IOException {
        int hits = 0;
        int rounds = 60;
        for (int seed = 0; seed < rounds; seed++) {
            Random random = new Random(seed);
            CachedSite site = new CachedSite(directory.resolve("site" + seed));
            site.write("page.tpl", body(random, 0, 2, false));
            for (int level = 1; level <= 2; level++) {
                site.write(
                        "components/c" + level + ".tpl",
                        "{params $x = 'd'}{slots default($y)}" + body(random, level, 1, true));
            }
            Smarty cached = site.builder().build();
            Smarty plain = site.builder().option("caching", false).build();
            try (CacheLog log = new CacheLog()) {
                for (String live : List.of("1", "0", "2")) {
                    assertThat(render(cached, "a", live)).as("seed %d", seed).isEqualTo(render(plain, "a", live));
                }
                hits += log.lines.isEmpty() ? 1 : 0;
            }
        }
        assertThat(hits).isGreaterThan(rounds * 9 / 10);
    }

    private static String body(Random random, int level, int depth, boolean yields) {
        StringBuilder body = new StringBuilder(".");
        for (int i = random.nextInt(3); i < 4; i++) {
            String target = random.nextBoolean() ? "$x" : "$y";
            String value = List.of("$x", "$y", "$n", "$a", "\"$x$n\"", "\"$y$n\"", "'" + random.nextInt(9) + "'")
                    .get(random.nextInt(7));
            String inner = depth == 0 ? "-" : body(random, level, depth - 1, yields);
            String tag = "c" + (level + 1);
            body.append(
                    switch (random.nextInt(9)) {
                        case 0 -> "{" + target + " = " + value + "}";
                        case 1 -> "{if " + value + "}" + inner + "{/if}";
                        case 2 -> "{foreach [1, 2] as " + (level == 0 ? "$i" : "$x") + "}" + inner + "{/foreach}";
                        case 3, 4 ->
                            level == 2
                                    ? ""
                                    : "{" + tag + " x=" + value + " as " + target + "}" + inner + "{/" + tag + "}";
                        case 5, 6 -> yields ? "{yield default(" + value + ")}" : "";
                        default -> "{" + value + "}";
                    });
        }
        return body.toString();
    }

    private static String render(Smarty smarty, String stored, String live) {
        return smarty.createTemplate("page.tpl")
                .assign("a", stored)
                .assignNocache("n", live)
                .fetch();
    }
}
