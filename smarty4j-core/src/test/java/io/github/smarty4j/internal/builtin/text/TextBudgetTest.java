package io.github.smarty4j.internal.builtin.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.builtin.BuiltIns;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.plugin.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TextBudgetTest {
    private static final String LONG = "a ".repeat(50_000);

    private final Context context = SmallBudget.of(2_000_000, 200_000);

    /** Each call's result grows with the size that it is given. */
    static Stream<Arguments> growingCalls() {
        return Stream.of(
                growing("str_repeat", size -> List.of("ab", size)),
                growing("str_pad", size -> List.of("a", size * 2)),
                growing("sprintf", size -> List.of("%" + size * 2 + "d", 1)),
                growing("sprintf", size -> List.of("%1$s".repeat(size / 1000 + 1), LONG)),
                growing("indent", size -> List.of("\n".repeat(1000), size / 500)),
                growing("replace", size -> List.of(LONG, "a", "b".repeat(size / 1000 + 2))),
                growing("str_ireplace", size -> List.of("A", "b".repeat(size / 1000), LONG)),
                growing("regex_replace", size -> List.of(LONG, "/a/", "$0".repeat(size / 1000))),
                growing("spacify", size -> List.of(LONG, "-".repeat(size / 1000))),
                growing("strip", size -> List.of(LONG, "-".repeat(size / 1000))),
                growing("wordwrap", size -> List.of(LONG, 1, "-".repeat(size / 1000))),
                growing("cat", size -> List.of("a".repeat(size), "b".repeat(size))),
                growing("escape", size -> List.of("\"".repeat(size))),
                growing("escape", size -> List.of("a".repeat(size), "hexentity")),
                growing("nl2br", size -> List.of("\n".repeat(size))),
                growing("split", size -> List.of(",".repeat(size), ",")),
                growing("preg_split", size -> List.of("//", "a".repeat(size))));
    }

    private static Arguments growing(String modifier, IntFunction<List<Object>> arguments) {
        return Arguments.of(modifier, arguments);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("growingCalls")
    void allowsASmallResultAndRefusesALargeOne(String modifier, IntFunction<List<Object>> arguments) {
        assertThat(call(modifier, arguments.apply(100))).isNotNull();
        assertThatThrownBy(() -> call(modifier, arguments.apply(1_500_000))).hasMessageContaining("out of");
    }

    @Test
    void refusesWhatNoStringCanHoldEvenWithoutALimit() {
        assertThatThrownBy(() -> Concatenation.strRepeat(
                        unlimited(), BuiltInContext.of(unlimited()).collectedText(), "abc", Long.MAX_VALUE))
                .hasMessageContaining("longer than a string can be");
        assertThatThrownBy(() -> Concatenation.strPad(unlimited(), "", Long.MAX_VALUE, " ", 2))
                .hasMessageContaining("longer than a string can be");
    }

    static List<String> runawayPatterns() {
        return List.of(
                "/(.*a){20}\\1b/",
                "/(a*)*\\1b/",
                "/(?:(?:(?:){9999}){9999}){9999}(?!)/",
                "/" + "(?:|)".repeat(60) + "(?!)/");
    }

    @ParameterizedTest
    @MethodSource("runawayPatterns")
    void chargesBacktrackingEvenWhenItReadsNothing(String pattern) {
        assertThatThrownBy(() -> call("preg_match", List.of(pattern, "a".repeat(40))))
                .hasMessageContaining("out of steps");
    }

    @Test
    void stopsBacktrackingEvenWithoutALimit() {
        String pattern = "/(?#" + " ".repeat(10_000) + ")(a*)*\\1b/";
        assertThatThrownBy(() -> Patterns.pregMatch(unlimited(), pattern, "a".repeat(60), null, 0, 0))
                .hasMessageContaining("backtracks too much");
    }

    @Test
    void repeatsSingleCharacterChoicesAndPossessiveGroupsWithoutTheStack() {
        assertThat(call("preg_match", List.of("/^(.|\\n)*$/", LONG))).isEqualTo(1L);
        assertThat(call("preg_match", List.of("/^(?:a |bc)*+$/", LONG))).isEqualTo(1L);
    }

    @Test
    void reportsAMatchThatExhaustsTheStack() {
        assertThatThrownBy(() -> Patterns.pregMatch(unlimited(), "/^(?:a |bc)*$/", LONG.repeat(20), null, 0, 0))
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining("possessive");
    }

    @Test
    void refusesPatternsThatWouldTakeLongToCompile() {
        assertThat(call("preg_match", List.of("/" + "\\b".repeat(50) + "/u", "a")))
                .isEqualTo(1L);
        assertThatThrownBy(() -> call("preg_match", List.of("/" + "\\b".repeat(9000) + "/u", "a")))
                .hasMessageContaining("too complex");
        assertThatThrownBy(() -> call("preg_match", List.of("/" + LONG + "/", "a")))
                .hasMessageContaining("at most 32768 characters");
    }

    @Test
    void findsLongNeedlesWhereTheJdkDoes() {
        Random random = new Random(7);
        for (int round = 0; round < 300; round++) {
            StringBuilder letters = new StringBuilder();
            random.ints(300, 0, 20).forEach(n -> letters.append(n == 0 ? 'b' : 'a'));
            String haystack = letters.toString();
            int start = random.nextInt(250);
            String needle = haystack.substring(start, start + 33 + random.nextInt(10));
            int from = random.nextInt(300);
            assertThat(new Needle(needle).firstIn(haystack, from)).isEqualTo(haystack.indexOf(needle, from));
            assertThat(new Needle(needle).lastIn(haystack, from)).isEqualTo(haystack.lastIndexOf(needle, from));
        }
    }

    @Test
    void refusesToReplaceInAnArrayThatContainsItself() {
        List<Object> cycle = new ArrayList<>();
        cycle.add(cycle);
        assertThatThrownBy(() ->
                        Replacement.replace(context, BuiltInContext.of(context).collectedText(), cycle, "a", "b"))
                .hasMessageContaining("contains itself");
    }

    @Test
    void warnsOnceOfEachUnknownEscapeTypeAndMalformedPattern() {
        List<String> logged = new ArrayList<>();
        Logger logger = Logger.getLogger(Warnings.class.getPackageName());
        logger.setFilter(entry -> !logged.add(entry.getMessage()));
        try {
            for (int i = 0; i < 3; i++) {
                assertThat(call("escape", List.of("<", "javascrpit"))).isEqualTo("<");
                assertThat(call("regex_replace", List.of("a", "/\n(/", ""))).isNull();
            }
        } finally {
            logger.setFilter(null);
        }
        assertThat(logged)
                .containsExactly(
                        "'page.tpl': unknown escape type 'javascrpit', so the modifier changes nothing. Did you mean 'javascript'?",
                        "'page.tpl': the pattern '/ (/' is malformed: a closing ) is missing");
    }

    private static Context unlimited() {
        return SmallBudget.of(Long.MAX_VALUE, Long.MAX_VALUE);
    }

    private @Nullable Object call(String modifier, List<Object> arguments) {
        return Objects.requireNonNull(BuiltIns.TABLE.find(Plugin.Kind.MODIFIER, modifier))
                .call(arguments, Map.of(), context, null);
    }
}
