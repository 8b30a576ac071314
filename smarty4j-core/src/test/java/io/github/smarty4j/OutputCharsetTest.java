package io.github.smarty4j;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.smarty4j.internal.text.SingleByteStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputCharsetTest {
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Smarty SMARTY =
            Smarty.builder().option("output_charset", "cp1251").build();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPageIsWrittenInTheSetWithReferencesForWhatItLacks(boolean streaming) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SMARTY.createTemplate("string:{for $i=1 to 5000}ёж {$a}{/for}{flush}{'я'|to_charset:'cp1251' nofilter}")
                .assign("a", "é😀<\uFFFD")
                .option("streaming", streaming)
                .display(out);
        assertThat(out.toString(CYRILLIC)).isEqualTo("ёж &#233;&#128512;&lt;&#65533;".repeat(5000) + "я");
    }

    @Test
    void aFinishedPageKnowsItsLengthInTheSet() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Page page = SMARTY.createTemplate("string:é€")
                .option("output_charset", "ISO-8859-15")
                .render()) {
            page.writeTo(out);
            assertThat(page.length()).isEqualTo(2);
        }
        assertThat(out.toByteArray()).containsExactly(0xE9, 0xA4);
    }

    @Test
    void fetchGivesText() {
        assertThat(SMARTY.fetch("string:ёж é", Map.of())).isEqualTo("ёж é");
    }

    @Test
    void aCharacterMayBeCutByAFlush() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream latin = new SingleByteStream(out, ISO_8859_1)) {
            for (byte b : "aé€😀é".getBytes(UTF_8)) {
                latin.write(b);
                latin.flush();
            }
            assertThat(out.toString(ISO_8859_1)).isEqualTo("aé&#8364;&#128512;é");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Shift_JIS", "UTF-16", "IBM037", "ISO-2022-JP", "nonesuch"})
    void setsInWhichTextCouldSpellMarkupAreRefused(String name) {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Smarty.builder().option("output_charset", name).build())
                .withMessageContaining("one byte");
    }
}
