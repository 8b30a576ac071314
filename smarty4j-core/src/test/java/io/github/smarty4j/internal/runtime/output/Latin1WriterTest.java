package io.github.smarty4j.internal.runtime.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Latin1WriterTest {
    private final Output out = new Output(0);

    @Test
    void itTakesOnlyTextWithoutWideChars() {
        for (int length : new int[] {0, 1, 63, 64, 5000}) {
            String narrow = "\u00FF".repeat(length);
            assertThat(Latin1Writer.takes(narrow)).isTrue();
            assertThat(Latin1Writer.takes(narrow + "\u0100")).isFalse();
            assertThat(Latin1Writer.takes("\u0100" + narrow)).isFalse();
        }
    }

    @Test
    void eachCharIsRightAtEachPlaceInAWord() {
        for (char c = 0; c <= 0xFF; c++) {
            for (int before = 0; before < 18; before++) {
                assertWritten("x".repeat(before) + c + "y".repeat(before % 3));
            }
        }
    }

    @Test
    void textIsRightHoweverCloseItsSpecialCharsAre() {
        Random random = new Random(12);
        for (int i = 0; i < 300; i++) {
            int oneIn = 1 << random.nextInt(12);
            StringBuilder text = new StringBuilder();
            for (int left = random.nextInt(5000); left > 0; left--) {
                text.append((char) (random.nextInt(oneIn) == 0 ? random.nextInt(0x100) : 'a' + random.nextInt(26)));
            }
            assertWritten(text.toString());
        }
    }

    @Test
    void textThatGrowsMostDoesNotOvertakeItsCopy() {
        assertWritten("\"'".repeat(1500) + "the end, which is plain");
    }

    private void assertWritten(String text) {
        String escaped = text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#039;");
        out.rewind(0);

        Latin1Writer.write(out, "<" + text + ">", 1, text.length() + 1, true);
        Latin1Writer.write(out, text, 0, text.length(), false);

        assertThat(out.copy(0)).isEqualTo((escaped + text).getBytes(StandardCharsets.UTF_8));
    }
}
