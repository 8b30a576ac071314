package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.logging.Logger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslationTest {
    private static final String GERMAN = """
            msgid ""
            msgstr "Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: nplurals=2; plural=n != 1;\\n"

            msgid "Hello %1"
            msgstr "Hallo <%1>"

            msgid "I pushed <a href=\\"%1$s\\">%2$s on %3$s</a>!"
            msgstr "Auf %3$s habe ich <a href=\\"%1$s\\">%2$s</a> gedrückt!"

            msgctxt "disk"
            msgid "One file"
            msgid_plural "%1$s files"
            msgstr[0] "Eine Datei"
            msgstr[1] "%1$s Dateien"

            msgid "Hello %(name)s, 5%% off"
            msgstr "5%% Rabatt, %(name)s"

            msgid "<b>%s</b> of %s"
            msgstr "%2$s: <b>%1$s</b>"

            msgid "Bye %1$s"
            msgstr "Tschüs %2$s"

            msgid "Code"
            msgstr "{$secret} 100% <a href='%C3%A9%20'>"

            #, php-format, fuzzy
            msgid "Unsure"
            msgstr "Unsicher"

            #, fuzzy
            #~ msgid "Old"
            #~ msgstr "Alt"

            msgid "Open"
            msgstr "\\303"
            "\\226ffnen"

            msgid "Empty"
            msgstr ""
            """;

    private Site site;

    @BeforeEach
    void createSite(@TempDir Path root) {
        site = new Site(root).write("locale/de/LC_MESSAGES/messages.po", GERMAN);
    }

    private static String entry(String id, String translation) {
        return "msgid \"" + id + "\"\nmsgstr \"" + translation + "\"\n";
    }

    private String render(String locale, String template) {
        return site.builder()
                .build()
                .createTemplate("string:" + template)
                .option("locale", locale)
                .assign(Map.of("a", "A&B", "b", "<i>", "secret", "s"))
                .fetch();
    }

    @Test
    void translatesAndEscapesTheWholeOfT() {
        assertThat(render("de", "{t 1=$a}Hello %1{/t}")).isEqualTo("Hallo &lt;A&amp;B&gt;");
    }

    @Test
    void letsTheTranslatorReorderValuesThatAreEscapedOnce() {
        String template = "{trans}I pushed <a href=\"{$a|urlencode}\">{$b} on {$a|escape}</a>!{/trans}";
        assertThat(render("de", template)).isEqualTo("Auf A&amp;B habe ich <a href=\"A%26B\">&lt;i&gt;</a> gedrückt!");
        assertThat(render("fr", template)).isEqualTo("I pushed <a href=\"A%26B\">&lt;i&gt; on A&amp;B</a>!");
    }

    @Test
    void choosesPluralsWithinAContext() {
        String template =
                "{for $n=0 to 2}{trans count=$n context='disk'}One file{plural}{$n} files{/trans};{/for}{trans}One file{/trans}";
        assertThat(render("de", template)).isEqualTo("0 Dateien;Eine Datei;2 Dateien;One file");
        assertThat(render("de", "{trans 'One file' 3 plural='%1$s files' count=3 context='disk'}"))
                .isEqualTo("3 Dateien");
    }

    @Test
    void translatesNamedPlaceholdersTheFunctionAndTheModifier() {
        assertThat(render("de", "{trans name=$a}Hello %(name)s, 5% off{/trans}"))
                .isEqualTo("5% Rabatt, A&amp;B");
        assertThat(render("de", "{trans '<b>%s</b> of %s' $a $b}")).isEqualTo("&lt;i&gt;: <b>A&amp;B</b>");
        assertThat(render("de", "{'<b>%s</b> of %s'|trans:$a:2}")).isEqualTo("2: &lt;b&gt;A&amp;B&lt;/b&gt;");
    }

    @Test
    void neverRunsATranslation() {
        assertThat(render("de", "{trans}Code{/trans}")).isEqualTo("{$secret} 100% <a href='%C3%A9%20'>");
    }

    @Test
    void fallsBackWithOneWarningForAWrongPlaceholder() {
        List<String> warnings = new ArrayList<>();
        Logger logger = Logger.getLogger("io.github.smarty4j");
        logger.setFilter(record -> !warnings.add(record.getMessage()));
        try {
            assertThat(render("de", "{for $i=1 to 2}{trans}Bye {$i}{/trans};{/for}"))
                    .isEqualTo("Bye 1;Bye 2;");
        } finally {
            logger.setFilter(null);
        }
        assertThat(warnings).singleElement().asString().contains("de", "Bye %1$s", "'%2$s'");
    }

    @Test
    void skipsFuzzyObsoleteAndEmptyEntries() {
        assertThat(render("de", "{t}Unsure{/t} {t}Old{/t} {t}Empty{/t} {t}Open{/t} [{t}{/t}]"))
                .isEqualTo("Unsure Old Empty Öffnen []");
    }

    @Test
    void readsFlagsAndSpacingAsMsgfmtDoes() {
        site.write(
                "locale/fr.po",
                "#= fuzzy\n" + entry("a", "1") + "#! fuzzy\n" + entry("b", "2") + "#, not-fuzzy\n" + entry("c", "3")
                        + "msgid\u00A0\"d\"\nmsgid_plural \"e\"\nmsgstr [ 0 ] \"4\"");
        assertThat(render("fr", "{t}a{/t}{t}b{/t}{t}c{/t}{t}d{/t}")).isEqualTo("ab34");
    }

    @Test
    void refusesAMessageThatIsDefinedTwice() {
        site.write("locale/fr.po", "\n" + entry("a", "1") + "msgctxt \"c\"\n" + entry("a", "2") + entry("a", "3"));
        assertThatThrownBy(() -> render("fr", "{t}a{/t}"))
                .hasMessageStartingWith("fr.po:7:1: duplicate message: this msgid is already defined on line 2");
    }

    @Test
    void takesLocalesWithPosixModifiers() {
        site.write(
                "locale/de_DE@euro.po", entry("a", "euro"),
                "locale/sr@latin.po", entry("a", "latin"),
                "locale/ca@valencia.po", entry("a", "valencia"));
        assertThat(List.of(
                        "de_DE@euro", "de_DE.ISO-8859-15@euro", "de_DE", "sr@latin", "sr_RS@latin", "ca_ES@valencia"))
                .map(locale -> render(locale, "{t}a{/t}"))
                .containsExactly("euro", "euro", "a", "latin", "latin", "valencia");
        assertThat(render("de_DE@euro", "{t}Open{/t} {1234.5|format_number:1}")).isEqualTo("Öffnen 1.234,5");
    }

    @Test
    void fallsBackFromRegionToLanguageToSource() {
        site.write(
                "locale/pt_BR.po",
                entry("a", "br"),
                "locale/pt/LC_MESSAGES/messages.po",
                entry("a", "pt") + entry("b", "pt"),
                "locale/zh_TW.po",
                entry("a", "tw"),
                "locale/sr@latin.po",
                entry("a", "sr"));
        assertThat(List.of("pt_BR", "pt_PT", "zh-Hant", "sr-Latn-RS", "en"))
                .map(locale -> render(locale, "{t}a{/t} {t}b{/t} {t}c{/t}"))
                .containsExactly("br pt c", "pt pt c", "tw b c", "sr b c", "a b c");
    }

    @Test
    void keepsDomainsApartAndInsideTheDirectory() {
        site.write("locale/de/LC_MESSAGES/admin.po", entry("Open", "Auf"), "outside.po", entry("Open", "secret"));
        assertThat(
                        render(
                                "de",
                                "{t domain=admin}Open{/t} {trans domain=admin}Open{/trans} {t domain='../../../outside'}Open{/t}"))
                .isEqualTo("Auf Auf Open");
        assertThat(site.builder()
                        .locale(Locale.GERMAN)
                        .defaultDomain("admin")
                        .build()
                        .fetch("string:{t}Open{/t}", Map.of()))
                .isEqualTo("Auf");
    }

    @Test
    void readsFilesAsEditorsSaveThem() {
        String windows = GERMAN.replace("\n", "\r\n").strip();
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            site.write("locale/fr.po", ("\uFEFF" + windows).getBytes(Charset.forName(charset)));
            assertThat(render("fr", "{trans}I pushed <a href=\"{1}\">{2} on {3}</a>!{/trans}"))
                    .endsWith("gedrückt!");
        }
        // The second byte of 表 is a backslash in Shift_JIS.
        site.write(
                "locale/ja.po",
                (entry("", "Content-Type: text/plain; charset=Shift_JIS\\n") + entry("a", "表"))
                        .getBytes(Charset.forName("Shift_JIS")));
        assertThat(render("ja", "{t}a{/t}")).isEqualTo("表");
    }

    @Test
    void readsMoFilesOfBothByteOrdersFromTheClassPath() throws IOException {
        for (String order : List.of("little", "big")) {
            try (InputStream in = getClass()
                    .getResourceAsStream("internal/feature/gettext/CatalogueFuzzTestInputs/readsMoOrNamesTheFile/"
                            + order + "-endian.mo")) {
                site.write("classes/locale/pl/LC_MESSAGES/messages.mo", in.readAllBytes());
            }
            try (URLClassLoader loader = new URLClassLoader(
                    new URL[] {site.root().resolve("classes").toUri().toURL()})) {
                Translations translations = Smarty.builder()
                        .classLoader(loader)
                        .localeDir("classpath:/locale")
                        .build()
                        .translations();
                Locale polish = Locale.forLanguageTag("pl");
                assertThat(translations.find(polish, null, null, "One file", 22))
                        .isEqualTo("%1$s pliki");
                assertThat(translations.find(polish, null, "door", "Open")).isEqualTo("Otwórz");
                assertThat(translations.find(polish, null, null, "Open")).isNull();
            }
        }
    }

    @Test
    void namesTheFileAndLineOfABrokenCatalogue() {
        Map<String, String> broken = Map.of(
                "msgid \"a\"\nmsgstr \"b\n", "fr.po:2:8: this string is not closed",
                "msgid \"a\"\n\nmsgid \"b\"", "fr.po:3:1: expected msgstr",
                "msgid \"a\"\nmsgstr \"say \"b\"\"", "fr.po:2:14: expected msgid",
                "msgid \"a\"\nmsgid_plural \"b\"\nmsgstr[1] \"c\"", "fr.po:3:1: expected msgstr[0]",
                "msgid \"a\"\n", "fr.po:1:10: expected msgstr",
                "msgid \"\"\nmsgstr \"\"\n\"Plural-Forms: nplurals=2; plural=n >;\"", "fr.po:3:2: expected a number",
                "msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; charset=UTF-9\"",
                        "fr.po:3:2: unknown character set 'UTF-9'");
        broken.forEach((text, message) -> {
            site.write("locale/fr.po", text);
            assertThatThrownBy(() -> render("fr", "{t}a{/t}"))
                    .isInstanceOf(SmartyException.class)
                    .hasMessageStartingWith(message);
        });
        site.write("locale/fr.po", entry("a", "é").getBytes(StandardCharsets.ISO_8859_1))
                .write("locale/it.mo", GERMAN);
        assertThatThrownBy(() -> render("fr", "{t}a{/t}")).hasMessageStartingWith("fr.po:2:9: byte 0xE9");
        assertThatThrownBy(() -> render("it", "{t}a{/t}"))
                .hasMessageContaining("'it.mo': it does not start as a .mo file does");
    }

    @Test
    void limitsTheSizeOfACatalogue() {
        assertThatThrownBy(() -> site.builder()
                        .maxCatalogueBytes(100)
                        .build()
                        .translations()
                        .find(Locale.GERMAN, null, null, "Open"))
                .hasMessageContaining("max_catalogue_bytes");
        ByteBuffer overlapping = ByteBuffer.allocate(1000)
                .putInt(0x950412DE)
                .putInt(0)
                .putInt(100)
                .putInt(20)
                .putInt(20);
        for (int row = 0; row < 100; row++) {
            overlapping.putInt(1000).putInt(0);
        }
        site.write("locale/it.mo", overlapping.array());
        assertThatThrownBy(() -> render("it", "{t}a{/t}")).hasMessageContaining("its messages overlap");
    }

    @Test
    void reloadsCataloguesOnlyUnderCompileCheck() throws InterruptedException {
        site.write("locale/fr.po", entry("a", "un"));
        Smarty checking = site.builder().locale(Locale.FRENCH).build();
        Smarty fixed = site.builder()
                .locale(Locale.FRENCH)
                .compileCheck(CompileCheck.OFF)
                .build();
        assertThat(List.of(checking, fixed))
                .map(smarty -> smarty.fetch("string:{t}a{/t}", Map.of()))
                .containsOnly("un");
        site.write("locale/fr.po", entry("a", "deux"));
        Site.awaitOutput(() -> checking.fetch("string:{t}a{/t}", Map.of()), "deux");
        assertThat(fixed.fetch("string:{t}a{/t}", Map.of())).isEqualTo("un");
        fixed.clearCompiledTemplates();
        assertThat(fixed.fetch("string:{t}a{/t}", Map.of())).isEqualTo("deux");
    }

    @Test
    void givesWayToAnApplicationsPlugins() {
        Smarty smarty = site.builder()
                .block("t", (params, body, context) -> "t:" + body.render())
                .function("trans", (params, context) -> "trans")
                .build();
        assertThat(smarty.fetch("string:{t}{$a}{/t} {trans 'Open'}", Map.of("a", "<")))
                .isEqualTo("t:&lt; trans");
    }
}
