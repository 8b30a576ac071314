package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CharacterSetsTest {

    /** The bytes are those of PHP's {@code mb_convert_encoding}. */
    @ParameterizedTest
    @CsvSource({
        "CP932, 鯵①～, 88b187408160",
        "SJIS-win, 鯵①～, 88b187408160",
        "ms_kanji, ①, 8740",
        "eucJP-win, 鯵①～ｱ髙, b0b3ada1a1c18eb18ff4fb",
        "CP51932, 鯵①～ｱ髙, b0b3ada1a1c18eb1fce2",
        "CP949, 똠한, 8c63c7d1",
        "UHC, 똠, 8c63",
        "CP950, €碁, a3e1f9d6",
        "CP936, €中, 80d6d0",
        "CP-1251, ёж, b8e6",
        "koi8r, ж, d6",
    })
    void aNameMeansTheSameToEveryReaderAndModifier(String name, String text, String hex, @TempDir Path root) {
        String bytes = new String(HexFormat.of().parseHex(hex), StandardCharsets.ISO_8859_1);
        String catalogue = "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=%s\\n\"\nmsgid \"a\"\nmsgstr \"%s\"";
        Smarty smarty = new Site(root)
                .write("templates/a.tpl", latin1(bytes + " {config_load 'a.conf'}{#a#} {t}a{/t}"))
                .write("configs/a.conf", latin1("a = " + bytes))
                .write("locale/ja.po", latin1(catalogue.formatted(name, bytes)))
                .builder()
                .option("template_encoding", name)
                .locale(Locale.JAPANESE)
                .build();
        assertThat(smarty.fetch("a.tpl", Map.of())).isEqualTo(text + " " + text + " " + text);
        assertThat(smarty.fetch(
                        "string:{$b = $text|to_charset:$name}{$b|escape:'hex'|replace:'%':''} {$b|from_charset:$name}",
                        Map.of("text", text, "name", name)))
                .isEqualTo(hex + " " + text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            ISO-8859-1   # {'ä'|escape:'htmlall':'ISO-8859-1'}               # &auml;
            windows-1252 # {'ä'|escape:'htmlall':'ISO-8859-1'}               # &auml;
            ISO-8859-1   # {'ä'|htmlentities:3:'latin1' nofilter}            # &auml;
            ISO-8859-1   # {'ö&auml;'|html_entity_decode:3:'ISO-8859-1'}     # öä
            ISO-8859-1   # {'ö&auml;'|unescape:'htmlall':'ISO-8859-1'}       # öä
            ISO-8859-1   # {'ä'|from_charset}                                # ä
            ISO-8859-1   # {'ä'|to_charset|urlencode}                        # %E4
            windows-1251 # {'ёж'|mb_strlen:'cp1251'}                         # 2
            windows-1251 # {'ёж'|mb_strtoupper:'cp1251'|mb_substr:1:1:'cp1251'} # Ж
            windows-1251 # {'ёж'|to_charset:'cp1251'|mb_strtoupper:'cp1251'|urlencode} # %A8%C6
            windows-1251 # {'ab'|to_charset:'UTF-16'|mb_strlen:'UTF-16'}     # 2
            CP932        # {'日本語'|mb_strlen:'SJIS'}                        # 3
            UTF-8        # {'ёж'|mb_strlen:'cp1251'}                         # 4
            """)
    void anArgumentThatNamesTheTemplatesOwnSetMeansText(String encoding, String template, String output) {
        Smarty smarty = Smarty.builder().option("template_encoding", encoding).build();
        assertThat(smarty.fetch("string:" + template, Map.of())).isEqualTo(output);
    }

    @Test
    void namesAnUnknownSetAndAByteThatASetLacks(@TempDir Path root) {
        assertThatThrownBy(() ->
                        Smarty.builder().option("template_encoding", "CP9320").build())
                .hasMessageContaining("not 'CP9320'");
        Smarty smarty = new Site(root)
                .write("templates/a.tpl", latin1("ab\u00A4c"))
                .builder()
                .option("template_encoding", "eucJP-win")
                .build();
        assertThatThrownBy(() -> smarty.fetch("a.tpl", Map.of()))
                .hasMessageStartingWith("a.tpl:1:3: byte 0xA4 is not valid eucJP-win");
    }

    private static byte[] latin1(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
