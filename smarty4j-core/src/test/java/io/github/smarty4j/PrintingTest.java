package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.value.Values;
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
        return switch (random.nextInt(4)) {
            case 0 -> (Number) digits;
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
