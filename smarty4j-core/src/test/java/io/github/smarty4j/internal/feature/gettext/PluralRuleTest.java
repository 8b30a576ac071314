package io.github.smarty4j.internal.feature.gettext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PluralRuleTest {

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            1 + 2 * 3            # 0  # 7
            9 - 3 - 2            # 0  # 4
            n % 10 / 2           # 17 # 3
            n == 1 || n < 0 && 0 # 1  # 1
            1 < 2 == 1           # 0  # 1
            !n + !!n + !0        # 5  # 2
            n ? n > 1 ? 3 : 2 : 1 # 1 # 2
            n <= 1 ? 0 : n >= 5 ? 1 : 2 # 3 # 2
            n > 1                # -1 # 1
            n / 0 + n % 0        # 7  # 0
            n                    # 99 # 0
            """)
    void evaluatesAsC(String expression, long count, int form) {
        assertThat(PluralRule.parse("nplurals=9; plural=" + expression + ";").form(count))
                .isEqualTo(form);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nplurals = 2 ;plural = (n!=1)", "plural=n>1; nplurals=2;", "nplurals=2, plural=n>1"})
    void takesAnySpacingOrderAndSeparator(String rule) {
        assertThat(PluralRule.parse(rule).form(2)).isEqualTo(1);
    }

    @Test
    void saysWhereARuleIsBroken() {
        assertThatThrownBy(() -> PluralRule.parse("nplurals=2; plural=(n != 1;"))
                .hasMessage("expected ')' in Plural-Forms before ';'");
        assertThatThrownBy(() -> PluralRule.parse("nplurals=2; plural=n = 1;")).hasMessageContaining("before '= 1;'");
    }

    @Test
    void boundsLengthAndDepth() {
        assertThatThrownBy(() -> PluralRule.parse("nplurals=2; plural=" + "(".repeat(400)))
                .hasMessageContaining("nests deeper");
        assertThatThrownBy(() -> PluralRule.parse("nplurals=2; plural=" + "!".repeat(5000)))
                .hasMessageContaining("longer than");
    }
}
