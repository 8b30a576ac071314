package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.value.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Printing has fast paths of its own. Seeded random values show that they agree with the general ones. */
class PrintingTest {
    private static final int[] CHARACTERS =
            "ab Z09-_.~<>&\"'/%\n\u00A0ßµÿÉé×€Σσǆ日本😀".codePoints().toArray();

    private final Random random = new Random(1);
    private final Smarty smarty = Smarty.builder().build();

    private String text() {
        int kinds = 1 + random.nextInt(CHARACTERS.length);
        int length = random.nextInt(20) == 0 ? random.nextInt(6000) : random.nextInt(30);
        return random.ints(length, 0, kinds)
                .collect(StringBuilder::new, (text, i) -> text.appendCodePoint(CHARACTERS[i]), StringBuilder::append)
                .toString();
    }

    private Number number() {
        long digits = random.nextLong() >> random.nextInt(64);
        return switch (random.nextInt(5)) {
            case 0 -> (Number) digits;
            case 2 -> BigDecimal.valueOf(digits, random.nextInt(7) - 1);
            case 1 -> (Number) (int) digits;
            default -> (Number) (digits / Math.pow(10, random.nextInt(6)));
        };
    }

    /** A value that is assigned first takes the general path. */
    private void assertSameAsAssigned(String expression, Map<String, Object> model) {
        for (String flag : List.of("", " nofilter")) {
            assertThat(smarty.fetch("string:{" + expression + flag + "}", model))
                    .as("%s of %s", expression, model)
                    .isEqualTo(smarty.fetch("string:{$x = " + expression + "}{$x" + flag + "}", model));
        }
    }

    @Test
    void textIsEscapedAndEncoded() {
        for (int i = 0; i < 500; i++) {
            String text = text();
            String escaped = text.replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;")
                    .replace("\"", "&quot;")
                    .replace("'", "&#039;");
            assertThat(smarty.fetch("string:{$s}|{$s nofilter}", Map.of("s", text)))
                    .isEqualTo(escaped + "|" + text);
        }
    }

    @Test
    void halfACharacterIsReplacedAndACutOneVoidsItsValueAsInPhp() {
        assertThat(smarty.fetch("string:{$s}", Map.of("s", "a\uD83Db"))).isEqualTo("a\uFFFDb");
        assertThat(smarty.fetch("string:[{$s|substr:0:-1}]", Map.of("s", "<😀é")))
                .isEqualTo("[]");
    }

    @Test
    void numbersPrintAsTheyConvert() {
        for (int i = 0; i < 5000; i++) {
            Number number = number();
            assertThat(smarty.fetch("string:{$n}", Map.of("n", number))).isEqualTo(Values.string(number));
        }
    }

    @Test
    void amountsOfEverySizePrintWithoutTrailingZeros() {
        List<Double> amounts = List.of(0.01, -0.1, 1.0, 10.5, -999999.99, 1000000.0, 1000000.05, -21474836.4);
        assertThat(smarty.fetch("string:{foreach $all as $n}{$n} {/foreach}", Map.of("all", amounts)))
                .isEqualTo("0.01 -0.1 1 10.5 -999999.99 1000000 1000000.05 -21474836.4 ");
    }

    @Test
    void floatsPrintFourteenDigitsOfTheirExactValue() {
        MathContext printed = new MathContext(14, RoundingMode.HALF_EVEN);
        for (int i = 0; i < 100_000; i++) {
            double mantissa = switch (i % 3) {
                case 0 -> 1 + 9 * random.nextDouble();
                case 1 -> (random.nextLong(10_000_000_000_000L, 100_000_000_000_000L) + 0.5) / 1e13;
                default -> 10 - random.nextInt(100) * Math.ulp(9.0);
            };
            double value = (i % 2 == 0 ? 1 : -1) * mantissa * Math.pow(10, random.nextInt(17) - 4);
            assertThat(Values.string(value))
                    .isEqualTo(new BigDecimal(value)
                            .round(printed)
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }

    @Test
    void fixedTextOfAnyLengthIsCopied() {
        StringBuilder page = new StringBuilder();
        for (int length = 0; length < 50; length++) {
            page.append("é0123456789".repeat(5), 0, length).append("{$bar}");
        }
        assertThat(smarty.fetch("string:" + page, Map.of("bar", "|")))
                .isEqualTo(page.toString().replace("{$bar}", "|"));
    }

    @Test
    void everyLetterChangesCaseAsTheBuiltInsChangeIt() {
        for (char letter = 0; letter < 0x600; letter++) {
            Map<String, Object> model = Map.of("s", "a" + letter);
            assertSameAsAssigned("$s|upper", model);
            assertSameAsAssigned("$s|lower", model);
        }
    }

    @Test
    void anOperatorWithAConstantGivesWhatItGivesWithAVariable() {
        for (Object value : List.of(-3, 2, 3, 4L, 2.5, 3.0, Double.NaN, "3", "2.5", new BigDecimal("3.00"), true)) {
            for (String form : List.of("$v <= #", "$v >= #", "$v < #", "$v > #", "$v == #", "$v % #", "# & $v")) {
                Map<String, Object> model = Map.of("v", value, "three", 3);
                assertThat(smarty.fetch("string:{" + form.replace("#", "3") + "}", model))
                        .as("%s of %s", form, value)
                        .isEqualTo(smarty.fetch("string:{" + form.replace("#", "$three") + "}", model));
            }
        }
    }

    @Test
    void printedModifiersEqualTheirBuiltIns() {
        for (int i = 0; i < 500; i++) {
            Map<String, Object> model =
                    Map.of("s", text(), "n", number(), "length", random.nextInt(24), "places", random.nextInt(7) - 1);
            for (String expression : List.of(
                    "$s|upper",
                    "$s|lower",
                    "$s|escape",
                    "$s|escape:'url'",
                    "$s|truncate:$length",
                    "$s|truncate:$length:'<':true",
                    "$n|number_format:$places",
                    "$n|number_format:$places:',':' '",
                    "$n|number_format:2:'<':''")) {
                assertSameAsAssigned(expression, model);
            }
        }
    }
}
