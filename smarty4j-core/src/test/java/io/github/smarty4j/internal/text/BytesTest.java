package io.github.smarty4j.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BytesTest {

    @Test
    void anyBytesSurviveBeingText() {
        Random random = new Random(7);
        int[] edges = {
            0x41, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBD, 0xBF, 0xC0, 0xC2, 0xC3, 0xE0, 0xED, 0xEF, 0xF0, 0xF4, 0xF5
        };
        for (int i = 0; i < 10_000; i++) {
            byte[] bytes = new byte[random.nextInt(8)];
            for (int j = 0; j < bytes.length; j++) {
                bytes[j] = (byte) edges[random.nextInt(edges.length)];
            }
            String text = Bytes.decode(bytes, 0, bytes.length);

            assertThat(Bytes.encode(text)).isEqualTo(bytes);
            assertThat(Bytes.length(text)).isEqualTo(bytes.length);
        }
    }

    @Test
    void anyPartOfValidTextIsDecodedAsByTheJdk() {
        Random random = new Random(8);
        String[] pieces = {
            "a",
            "<p class=\"x\">",
            "long ".repeat(12),
            "\u0080",
            "é",
            "ÿ",
            "Ā",
            "€",
            "💀",
            "\uFFFD",
            "\u07FF",
            "\uDBFF\uDFFF"
        };
        for (int i = 0; i < 2000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(12), 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
            byte[] bytes = ("é" + text + "é").getBytes(StandardCharsets.UTF_8);

            assertThat(Bytes.decode(bytes, 2, bytes.length - 2)).isEqualTo(text.toString());
        }
    }

    @Test
    void decodingStopsAtTheEndOfItsRange() {
        byte[] bytes = "éé".getBytes(StandardCharsets.UTF_8);

        assertThat(Bytes.decode(bytes, 0, 3)).isEqualTo("é\uDCC3");
    }

    @Test
    void aCharacterCutAnywhereIsWholeOnceRejoined() {
        String text = "aé€💀";
        byte[] bytes = Bytes.encode(text);
        for (int cut = 0; cut <= bytes.length; cut++) {
            assertThat(Bytes.normalize(Bytes.decode(bytes, 0, cut) + Bytes.decode(bytes, cut, bytes.length)))
                    .isEqualTo(text);
        }
    }

    @Test
    void theLowHalfOfASurrogatePairIsNotAStrayByte() {
        assertThat(Bytes.hasRaw("\uD83D\uDC80")).isFalse();
        assertThat(Bytes.hasRaw("a\uDC80")).isTrue();
    }
}
