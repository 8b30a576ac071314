package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtractionTest {
    private Site site;

    @BeforeEach
    void createSite(@TempDir Path root) {
        site = new Site(root);
    }

    @Test
    void writesEveryFormWithReferencesAndComments() {
        site.write(
                "templates/a.tpl", """
                <%* TRANSLATORS: a button,
                    keep it short *%>
                <%t%>Save<%/t%>
                <%* not for them *%><%t count=$n 1=$n plural="%1 files" context="disk"%>One file<%/t%>
                <%unknown_block%><%if $a%><%trans%>Say "hi"
                to <%$a%>, 5%<%/trans%><%/if%><%/unknown_block%>
                <%include 'x.tpl' title='Hi %(name)s'|trans%><%* <%t%>No<%/t%> *%>
                """,
                "templates/my b.tpl", "<%trans 'Save'%><%t domain=admin%>Users<%/t%>");
        Extraction extraction =
                site.builder().leftDelimiter("<%").rightDelimiter("%>").build().extractMessages(".tpl");
        assertThat(extraction.errors()).isEmpty();
        assertThat(extraction.files()).containsOnlyKeys("admin", "messages");
        assertThat(extraction.files().get("messages").split("\n\n", 2)[1]).isEqualTo("""
                #. TRANSLATORS: a button,
                #. keep it short
                #: a.tpl:3
                #: \u2068my b.tpl\u2069:1
                msgid "Save"
                msgstr ""

                #: a.tpl:4
                msgctxt "disk"
                msgid "One file"
                msgid_plural "%1 files"
                msgstr[0] ""
                msgstr[1] ""

                #: a.tpl:5
                #, php-format
                msgid ""
                "Say \\"hi\\"\\n"
                "to %1$s, 5%%"
                msgstr ""

                #: a.tpl:7
                #, python-format
                msgid "Hi %(name)s"
                msgstr ""
                """);
    }

    @Test
    void reportsWhatItCannotExtractAndGoesOn() {
        site.write(
                "templates/a.tpl",
                "{if}",
                "templates/b.tpl",
                "{t}Hi {$a}{/t}\n{trans $a}\n{t domain='../x'}A{/t}\n{t context=$c}B{/t}\n{t}Fine{/t}");
        Extraction extraction = site.builder().build().extractMessages(".tpl");
        assertThat(extraction.errors())
                .extracting(e -> e.getLocation().template())
                .containsExactly("a.tpl");
        assertThat(extraction.warnings())
                .extracting(e -> e.getLocation().line())
                .containsExactly(1, 2, 3, 4);
        assertThat(extraction.files().get("messages")).endsWith("\"\n\n#: b.tpl:5\nmsgid \"Fine\"\nmsgstr \"\"\n");
    }

    @Test
    void reportsASentenceThatARenderWouldRefuse() {
        site.write(
                "templates/a.tpl", "{trans}One{plural}Many{/trans}", "templates/b.tpl", "{trans}{if $a}A{/if}{/trans}");
        assertThat(site.builder().build().extractMessages(".tpl").errors())
                .extracting(e -> e.getLocation().template())
                .containsExactly("a.tpl", "b.tpl");
    }

    @Test
    void makesTheRoundTripWithGnuGettext() throws Exception {
        site.write(
                "templates/a.tpl",
                "{trans}<b>{$a}</b> met {$b} at 100%{/trans}|{trans count=$n context=disk}One file{plural}{$n} files{/trans}|{t}Größe{/t}");
        Smarty smarty = site.builder().build();
        smarty.extractMessages(".tpl").writeTo(site.root());
        String translated = initialize("de", "messages.pot")
                .replace("100%%\"\nmsgstr \"\"", "100%%\"\nmsgstr \"%2$s traf <b>%1$s</b> bei 100%%\"")
                .replace("msgstr[0] \"\"", "msgstr[0] \"Eine Datei\"")
                .replace("msgstr[1] \"\"", "msgstr[1] \"%1$s Dateien\"")
                .replace("Größe\"\nmsgstr \"\"", "Größe\"\nmsgstr \"Maß\"");
        compile("de", translated);
        assertThat(smarty.createTemplate("a.tpl")
                        .locale(Locale.GERMANY)
                        .assign(Map.of("a", "<A>", "b", "B", "n", 3))
                        .fetch())
                .isEqualTo("B traf <b>&lt;A&gt;</b> bei 100%|3 Dateien|Maß");
    }

    @Test
    void choosesThePluralFormsThatNgettextDoes() throws Exception {
        site.write("templates/a.tpl", "{for $n=0 to 200}{t count=$n plural=many}one{/t}{/for}");
        Smarty smarty = site.builder().build();
        Map<String, String> rules = Map.of(
                "ru",
                        "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;",
                "ar",
                        "nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;",
                "ja", "nplurals=1; plural=0;");
        for (Map.Entry<String, String> rule : rules.entrySet()) {
            StringBuilder po =
                    new StringBuilder("msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: "
                            + rule.getValue() + "\\n\"\n");
            po.append("msgid \"one\"\nmsgid_plural \"many\"\n");
            for (int form = 0; form < rule.getValue().charAt("nplurals=".length()) - '0'; form++) {
                po.append("msgstr[").append(form).append("] \"").append(form).append("\"\n");
            }
            compile(rule.getKey(), po.toString());
            run("ngettext", "--version");
            String expected = run(
                    "sh",
                    "-c",
                    "for n in $(seq 0 200); do LANGUAGE=" + rule.getKey()
                            + " TEXTDOMAINDIR=locale ngettext -d messages one many $n; done");
            if (expected.contains("many")) {
                abort("this system's C library translates nothing under the locale C.UTF-8");
            }
            assertThat(smarty.createTemplate("a.tpl")
                            .option("locale", rule.getKey())
                            .fetch())
                    .isEqualTo(expected);
        }
    }

    private String initialize(String locale, String pot) throws Exception {
        run(
                "msginit",
                "--no-translator",
                "--no-wrap",
                "--locale=" + locale + ".UTF-8",
                "--input=" + pot,
                "--output=new.po");
        return Files.readString(site.root().resolve("new.po"));
    }

    private void compile(String locale, String po) throws Exception {
        Path directory = Files.createDirectories(
                site.write("translated.po", po).root().resolve("locale/" + locale + "/LC_MESSAGES"));
        run("msgfmt", "--check", "--output-file=" + directory.resolve("messages.mo"), "translated.po");
    }

    private String run(String... command) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(site.root().toFile()).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            return abort("GNU gettext's " + command[0] + " is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
