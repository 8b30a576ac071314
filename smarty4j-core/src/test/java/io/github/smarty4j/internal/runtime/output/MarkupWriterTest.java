package io.github.smarty4j.internal.runtime.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.SmartyException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MarkupWriterTest {
    private static final String[] PIECES = {
        "a", "<p class=\"x\">&'", "plain text ".repeat(9), "\0", "é", "€", "💀", "\uD83D", "\uDC80", "\uDE00", "\uFFFD"
    };

    @Test
    void longTextGivesTheBytesThatShortTextDoes() {
        Random random = new Random(11);
        Output bulk = new Output(0);
        Output single = new Output(0);
        for (int i = 0; i < 500; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(120), 0, PIECES.length).forEach(piece -> text.append(PIECES[piece]));
            int mark = bulk.mark();

            bulk.raw(text.toString());
            Transcoder.write(single, text.toString(), 0, text.length(), false);

            assertThat(bulk.copy(mark)).isEqualTo(single.copy(mark));
        }
    }

    @Test
    void aPairOfSurrogatesIsWholeWhereverItStands() {
        Output out = new Output(0);
        for (int before = 0; before < 600; before++) {
            String text = "x".repeat(before) + "💀" + "y".repeat(600 - before);
            out.rewind(0);

            out.raw(text);

            assertThat(out.copy(0)).isEqualTo(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void longTextIsStoppedAtTheOutputLimit() {
        Output out = new Output(1000);

        assertThatThrownBy(() -> out.raw("é".repeat(1_000_000)))
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining("max_output_bytes");
    }
}
