package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Templates that outgrow a method, a class or a constant of the JVM. */
class LargeTemplatesTest {
    private final Smarty smarty = Smarty.builder().build();

    private String render(String source) {
        return smarty.fetch("string:" + source, Map.of("a", Map.of("b", "<"), "n", 1));
    }

    private static String join(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fiveMegabytesWithFiftyThousandTagsRender(boolean inLoop) {
        String filler = "é".repeat(10) + "x".repeat(75);
        String body = join(50_000, i -> filler + i + (i % 10 == 0 ? "{$a.b}" : "{$n}"));
        String once = join(50_000, i -> filler + i + (i % 10 == 0 ? "&lt;" : "1"));
        assertThat(body.getBytes(StandardCharsets.UTF_8).length).isGreaterThan(5_000_000);
        String page = render(inLoop ? "{foreach [1, 2] as $i}" + body + "{/foreach}" : body);
        assertThat(page.equals(inLoop ? once + once : once))
                .as("the page is whole")
                .isTrue();
    }

    @Test
    void breakAndContinueCrossMethods() {
        String filler = "{if $n > 5}-{/if}".repeat(400);
        String inner = "{foreach [1, 2, 3] as $j}" + filler + "{if $j == 1}{continue}{/if}{if $i == 2}{continue 2}{/if}"
                + filler + "{if $i == 4}{break 2}{/if}{$i}{$j}{if $i == 3}{break}{/if}" + filler + "{/foreach}";
        assertThat(render("{$j = 'j'}{for $i = 1 to 5}" + filler + inner + "|{/for}{$j}"))
                .isEqualTo("1213|32|j");
    }

    @ParameterizedTest
    @ValueSource(ints = {65, 128, 20_000})
    void aLongChainTakesOneBranch(int length) {
        String never = "{if false}" + "{elseif $n > 5}-".repeat(70) + "{/if}";
        String chain = "{if $i == 0}first" + never + "{elseif $i == 1}{continue}"
                + join(length - 2, i -> "{elseif $i <= " + (i + 2) + "}" + (i + 2)) + "{else}none{/if}";

        assertThat(render(
                        "{foreach [0, 1, 63, 64, " + (length - 1) + ", " + length + "] as $i}" + chain + " {/foreach}"))
                .isEqualTo("first 63 64 " + (length - 1) + " none ");
    }

    @Test
    void textAndStringsBeyondSixtyFourKilobytesSurvive() {
        String text = "é€".repeat(40_000);
        assertThat(render(text + "{'" + text + "'}{$a['" + text + "']}")).isEqualTo(text + text);
    }

    @Test
    void longListsOfAnyKindCompile() {
        assertThat(render("{[" + join(10_000, i -> "$a.b, ") + "1]|count}")).isEqualTo("10001");
        assertThat(render("{\"" + join(10_000, i -> "$n ") + "\"|strlen}")).isEqualTo("20000");
        assertThat(render("{max(" + join(10_000, i -> i + ", ") + "$n)}")).isEqualTo("9999");
        assertThat(render("{if false}" + join(5000, i -> "{elseif $n + 4998 == " + i + "}" + i) + "{/if}"))
                .isEqualTo("4999");
        assertThat(render("{include 'string:{$p4999}'" + join(5000, i -> " p" + i + "=$n+" + i) + "}"))
                .isEqualTo("5000");
        assertThat(render(join(2000, i -> "{block b" + i + "}{$n}{/block}"))).isEqualTo("1".repeat(2000));
    }
}
