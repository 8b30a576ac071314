package io.github.smarty4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.TemplateSyntaxException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any template renders or fails with a message of ours: its bytecode always verifies, and nothing else is thrown. */
class GeneratedTemplatesTest {
    private static final int SCALE = Integer.getInteger("smarty4j.generated.scale", 1);

    public record Point(int x) {}

    private static final Map<String, Object> VARIABLES = Map.of(
            "int",
            3,
            "float",
            0.5,
            "text",
            "2",
            "list",
            List.of(1, 2),
            "map",
            Map.of("k", 4),
            "point",
            new Point(5),
            "fuel",
            5);

    /** The wide templates are big enough to be split into several methods. */
    @ParameterizedTest
    @CsvSource({"1, 2, 300, false", "2, 3, 100, false", "2, 3, 50, true", "2, 20, 10, false"})
    void rendersOrFailsCleanly(int depth, int width, int count, boolean strict) {
        Smarty smarty = Smarty.builder()
                .options(Map.of("strict_variables", strict, "max_steps", 10_000))
                .build();
        int compiled = 0;
        for (int seed = 0; seed < count * SCALE; seed++) {
            compiled += compiles(smarty, RandomTemplates.generate(seed, depth, width)) ? 1 : 0;
        }
        assertThat(compiled).as("templates that reached the verifier").isGreaterThan(count * SCALE / 2);
    }

    private static boolean compiles(Smarty smarty, String source) {
        try {
            smarty.fetch("string:" + source, VARIABLES);
            return true;
        } catch (RuntimeException | LinkageError e) {
            if (!(e instanceof SmartyException ours) || ours.getLocation() == null || isFault(e.getCause())) {
                throw new AssertionError(source, e);
            }
            return !(e instanceof TemplateSyntaxException);
        }
    }

    /** The engine wraps what a plugin throws. A built-in throws only the engine's own kind. */
    private static boolean isFault(@Nullable Throwable cause) {
        return cause != null && (!(cause instanceof SmartyException) || isFault(cause.getCause()));
    }
}
