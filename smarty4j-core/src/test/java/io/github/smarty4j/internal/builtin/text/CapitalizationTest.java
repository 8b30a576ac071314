package io.github.smarty4j.internal.builtin.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CapitalizationTest {
    private static final String[] PIECES = {
        "ab", "c", "D", " ", " ", "'", "\"", "-", "_", "<", "\0", "1", "é", "ß", "²", "王", "💀", "\uDC80"
    };

    @Test
    void printingGivesWhatAssigningDoes() {
        Smarty smarty = Smarty.builder().build();
        Random random = new Random(5);
        for (int i = 0; i < 3000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(7), 0, PIECES.length).forEach(piece -> text.append(PIECES[piece]));
            Map<String, Object> variables = Map.of("text", text.toString());

            assertThat(smarty.fetch("string:{$text|capitalize}/{$text|capitalize nofilter}", variables))
                    .isEqualTo(smarty.fetch("string:{$kept = $text|capitalize}{$kept}/{$kept nofilter}", variables));
        }
    }
}
