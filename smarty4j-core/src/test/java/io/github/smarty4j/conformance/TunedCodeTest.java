package io.github.smarty4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.Code;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A template does the same while it reads members by reflection, through the shared tables, and once it is tuned. */
class TunedCodeTest {
    private static final List<Object> TARGETS = Arrays.asList(
            new Whole(7),
            new Decimal(1.5f),
            new Text("<é>"),
            new Maybe(Optional.of("&")),
            new Maybe(Optional.empty()),
            new Loader(TunedCodeTest.class),
            new Bean(),
            new HashMap<>(Map.of("x", Optional.of("<"))),
            new HashMap<>(Map.of(Key.x, 1)),
            new LinkedHashMap<>(),
            Map.of("x", Markup.of("<b>")),
            new TreeMap<>(Map.of("x", 2.5)),
            PhpArray.of(1),
            List.of(1),
            "text",
            3,
            Optional.of(new Whole(8)),
            null);

    enum Key {
        x
    }

    public record Whole(int x) {}

    public record Decimal(float x) {}

    public record Text(String x) {}

    public record Maybe(Optional<String> x) {}

    public record Loader(Object x) {}

    public static class Bean {
        public boolean isX() {
            return true;
        }
    }

    private final List<CompiledTemplate> pages = new ArrayList<>();
    private final List<Class<?>> callers = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "false, {$t.x}",
        "false, {$t->x nofilter}",
        "false, {$t.x + 1}",
        "true, {$t.x}",
        "true, {$t->x|cat:1}",
        "true, {$t.x ?? 0}"
    })
    void readsMembersAlike(boolean strict, String source) {
        Smarty smarty = engine().option("strict_variables", strict).build();
        List<String> first = outcomes(smarty, source);
        assertThat(first).doesNotContainNull().anyMatch(outcome -> outcome.contains("may not use"));
        for (int round = 0; round < 100; round++) {
            assertThat(outcomes(smarty, source)).isEqualTo(first);
        }
        pages.get(0).sections.tune();
        assertThat(outcomes(smarty, source)).isEqualTo(first);
    }

    @Test
    void printsTextOfEveryLength() {
        Smarty smarty = engine().build();
        StringBuilder source = new StringBuilder("string:{note}");
        StringBuilder expected = new StringBuilder();
        for (int length = 1; length < 400; length++) {
            String text = "é" + "0123456789".repeat(40).substring(0, length % 45);
            source.append(text).append("{$none}");
            expected.append(text);
        }
        assertThat(smarty.fetch(source.toString(), Map.of())).isEqualTo(expected.toString());
        pages.get(0).sections.tune();
        assertThat(smarty.fetch(source.toString(), Map.of())).isEqualTo(expected.toString());
        assertThat(callers.get(1)).isNotSameAs(callers.get(0));
    }

    @Test
    void aTemplateThatPrintsMuchIsTuned() {
        Smarty smarty = engine().build();
        String source = "string:{note}{for $i = 1 to 1000}" + "x".repeat(1000) + "{/for}";
        for (int i = 0; i < 200 && new HashSet<>(callers).size() < 2; i++) {
            assertThat(smarty.fetch(source, Map.of())).hasSize(1_000_000);
        }
        assertThat(new HashSet<>(callers)).hasSize(2);
    }

    private Smarty.Builder engine() {
        return Smarty.builder().function("note", (params, context) -> {
            pages.add(BuiltInContext.of(context).currentRender().page);
            callers.add(StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                    .walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                            .filter(Code.class::isAssignableFrom)
                            .findFirst()
                            .orElseThrow()));
            return null;
        });
    }

    private static List<String> outcomes(Smarty smarty, String source) {
        List<String> outcomes = new ArrayList<>();
        for (Object target : TARGETS) {
            try {
                outcomes.add(smarty.fetch("string:{note}" + source, Collections.singletonMap("t", target)));
            } catch (SmartyException e) {
                outcomes.add(e.getMessage());
            }
        }
        return outcomes;
    }
}
