package io.github.smarty4j.internal.builtin.tag;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.builtin.FuzzContext;
import io.github.smarty4j.value.Values;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;

class EquationFuzzTest {
    private static final Map<String, Object> VARIABLES =
            Map.of("x", 3, "y", "-2.5", "z", 0, "m", Long.MIN_VALUE, "d", new BigDecimal("19.99"));

    @FuzzTest(maxDuration = "10m")
    void givesANumberOrSaysWhyNot(byte[] bytes) {
        String equation = new String(bytes, StandardCharsets.UTF_8);
        try {
            Object result =
                    EquationParser.parse(equation).evaluate(VARIABLES, FuzzContext.of(ZoneOffset.UTC, Locale.ROOT));
            if (!equation.replaceAll("[^a-z]", "").contains("srand")) {
                assertThat(Values.numeric(result)).isNotNull();
            }
        } catch (SmartyException | Equation.RefusedException e) {
            assertThat(e.getMessage()).isNotBlank();
        }
    }
}
