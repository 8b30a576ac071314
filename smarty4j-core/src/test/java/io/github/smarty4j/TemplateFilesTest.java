package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateFilesTest {
    private Site site;

    @BeforeEach
    void createSite(@TempDir Path root) {
        site = new Site(root)
                .write("secret.tpl", "secret", "templates-old/secret.tpl", "secret", "templates/sub/part.tpl", "part");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsAByteOrderMarkAndWindowsLineEnds(String charset) {
        site.write(
                "templates/a.tpl",
                "\uFEFF{config_load 'a.conf'}{if true}\r\né{#a#}\r\n{/if}\r\n😀".getBytes(Charset.forName(charset)));
        site.write("configs/a.conf", "\uFEFFa = \"\"\"ü\r\nx\"\"\"\r\nb = 1".getBytes(Charset.forName(charset)));
        assertThat(site.builder()
                        .templateEncoding(StandardCharsets.ISO_8859_1)
                        .build()
                        .fetch("a.tpl", Map.of()))
                .isEqualTo("éü\nx\n😀");
    }

    @Test
    void namesTheLineAndTheOptionForAFileThatIsNotUtf8() {
        site.write("templates/a.tpl", "one\r\ntwo\rcafé".getBytes(StandardCharsets.ISO_8859_1));
        site.write("configs/a.conf", "a=1\nb=é".getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> site.fetch("a.tpl"))
                .isInstanceOf(TemplateSyntaxException.class)
                .hasMessageStartingWith("a.tpl:3:4: byte 0xE9 is not valid UTF-8")
                .hasMessageContaining("'template_encoding'");
        assertThatThrownBy(() -> site.fetch("string:{config_load 'a.conf'}"))
                .hasMessageStartingWith("a.conf:2:3: byte 0xE9");
    }

    @Test
    void takesANoBreakSpaceInAConfigFileForASpaceUnlessItIsQuotedOrInsideAValue() {
        site.write("configs/a.conf", "~a~=~1~km~\nb =~off\nc =~\"~\"".replace('~', '\u00A0'));
        assertThat(site.fetch("string:{config_load 'a.conf'}[{#a#}|{#b#}|{#c#}]"))
                .isEqualTo("[1\u00A0km||\u00A0]");
        site.write("configs/a.conf", "a\u200B = 1");
        assertThatThrownBy(() -> site.fetch("string:{config_load 'a.conf'}"))
                .hasMessageStartingWith("a.conf:1:2: expected '=' after 'a', but found U+200B (zero width space)");
    }

    @Test
    void keepsAReplacementCharacterThatAFileReallyHolds() {
        assertThat(site.write("templates/a.tpl", "a\uFFFDb").fetch("a.tpl")).isEqualTo("a\uFFFDb");
    }

    @Test
    void readsOtherEncodings() {
        // The second byte of this character is a left brace in GBK.
        site.write("templates/a.tpl", "{config_load 'a.conf'}亄{#a#}".getBytes(Charset.forName("GBK")));
        site.write("configs/a.conf", "a=中文".getBytes(Charset.forName("GBK")));
        assertThat(site.builder().option("template_encoding", "GBK").build().fetch("a.tpl", Map.of()))
                .isEqualTo("亄中文");
    }

    @Test
    void findsNamesWithSpacesAndAccentsInEitherUnicodeForm() throws IOException {
        String templates = site.root().resolve("templates").toUri().toString();
        Files.writeString(Path.of(URI.create(templates + "caf%C3%A9%20+%20100%25.tpl")), "composed");
        Files.writeString(Path.of(URI.create(templates + "u%CC%88ber.tpl")), "decomposed");
        assertThat(site.fetch("café + 100%.tpl")).isEqualTo("composed");
        assertThat(site.fetch("über.tpl")).isEqualTo("decomposed");
        assertThat(site.builder().build().compileAll(".tpl")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../secret.tpl",
                "sub/../../secret.tpl",
                "..\\secret.tpl",
                "../templates-old/secret.tpl",
                "[0]../secret.tpl",
                "ROOT/secret.tpl",
                "file:ROOT/secret.tpl",
                "file://ROOT/secret.tpl",
                "extends:../secret.tpl",
                "extendsall:../secret.tpl",
                "classpath:/io/github/smarty4j/Site.class",
                "sub/part.tpl\0",
                "sub",
                ""
            })
    void leadsNowhereOutsideTheDirectories(String pattern) {
        String name = pattern.replace("ROOT", site.root().toString());
        Smarty smarty =
                site.write("templates/a.tpl", "{include $name}").builder().build();
        assertThat(smarty.templateExists(name)).isFalse();
        assertThatThrownBy(() -> smarty.fetch("a.tpl", Map.of("name", name))).isInstanceOf(SmartyException.class);
    }

    @Test
    void takesDotsAndFullPathsThatStayInside() {
        site.write(
                "templates/sub/a.tpl",
                "{include './part.tpl'} {include '../sub/part.tpl'} {include \"`$smarty.current_dir`/part.tpl\"}");
        assertThat(site.fetch("sub/a.tpl")).isEqualTo("part part part");
        assertThat(site.fetch("file:" + site.path("templates/sub/part.tpl"))).isEqualTo("part");
    }

    @Test
    void followsOnlyLinksThatStayInside() throws IOException {
        assumeTrue(File.separatorChar == '/', "links need a privilege on Windows");
        Path templates = site.root().resolve("templates");
        Files.createSymbolicLink(templates.resolve("in.tpl"), Path.of("sub/part.tpl"));
        Files.createSymbolicLink(templates.resolve("out.tpl"), Path.of("../secret.tpl"));
        Files.createSymbolicLink(templates.resolve("up"), site.root());
        Files.createSymbolicLink(templates.resolve("loop"), templates);
        Smarty smarty = site.builder()
                .templateDir(Files.createSymbolicLink(site.root().resolve("current"), templates))
                .build();
        assertThat(smarty.fetch("in.tpl", Map.of())).isEqualTo("part");
        assertThat(smarty.templateExists("out.tpl")).isFalse();
        assertThat(smarty.templateExists("up/secret.tpl")).isFalse();
        assertThat(smarty.compileAll(".tpl")).isEmpty();
    }

    @Test
    void noticesAnEditOfTheSameSizeWithinTheSameSecond() throws Exception {
        Path file = site.write("templates/a.tpl", "one").root().resolve("templates/a.tpl");
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_700_000_000_100L));
        Smarty smarty = site.builder().build();
        assertThat(smarty.fetch("a.tpl", Map.of())).isEqualTo("one");
        Files.setLastModifiedTime(Files.writeString(file, "two"), FileTime.fromMillis(1_700_000_000_200L));
        Site.awaitOutput(() -> smarty.fetch("a.tpl", Map.of()), "two");
    }

    @Test
    void limitsTheSizeOfASource() {
        Smarty smarty = site.write("templates/a.tpl", "12345", "templates/b.tpl", "123456")
                .builder()
                .maxSourceBytes(5)
                .build();
        assertThat(smarty.fetch("a.tpl", Map.of())).isEqualTo("12345");
        assertThatThrownBy(() -> smarty.fetch("b.tpl", Map.of()))
                .hasMessageContaining("'b.tpl' is over the size limit of 5 bytes (option 'max_source_bytes')");
        assertThatThrownBy(() -> smarty.fetch("string:ééé", Map.of())).hasMessageContaining("max_source_bytes");
    }

    @Test
    void saysWhereItLookedAndWhatWasMeant() {
        assertThatThrownBy(() -> site.fetch("sub/prat.tpl"))
                .hasMessageContaining("looked in " + site.path("templates"))
                .hasMessageContaining("Did you mean 'sub/part.tpl'?");
        assertThatThrownBy(() -> site.fetch("sub/part")).hasMessageContaining("Did you mean 'sub/part.tpl'?");
        assertThatThrownBy(() -> site.fetch("[admin]a.tpl")).hasMessageContaining("no directory is called 'admin'");
        assertThatThrownBy(() -> site.fetch("strnig:a")).hasMessageContaining("Did you mean 'string'?");
        assertThatThrownBy(() -> site.fetch("extends:sub/part.tpl|b.tpl")).hasMessageContaining("'b.tpl' is missing");
    }

    @Test
    void readsAndListsTheClassPathOnDiskAndInJars() throws IOException {
        site.write("classes/views/disk.tpl", "disk", "classes/views/sub/broken.tpl", "{if}");
        Path jar = jar(
                "views/",
                "",
                "views/sub/",
                "",
                "views/sub/my page.tpl",
                "{include '../disk.tpl'} jar",
                "views/bad.tpl",
                "{/if}",
                "top.tpl",
                "top");
        try (URLClassLoader loader = loader(site.root().resolve("classes"), jar)) {
            Smarty smarty = Smarty.builder()
                    .classLoader(loader)
                    .templateDir("classpath:/views/")
                    .build();
            assertThat(smarty.fetch("sub/my page.tpl", Map.of())).isEqualTo("disk jar");
            assertThat(smarty.templateExists("sub")).isFalse();
            assertThat(smarty.templateExists("../top.tpl")).isFalse();
            assertThat(smarty.compileAll(".tpl"))
                    .extracting(e -> e.getLocation().template())
                    .containsExactlyInAnyOrder("bad.tpl", "sub/broken.tpl");
        }
    }

    @Test
    void searchesTheClassPathOnlyWithUseIncludePath() throws IOException {
        try (URLClassLoader loader =
                loader(jar("templates/", "", "templates/a.tpl", "a{include 'lib/b.tpl'}", "lib/b.tpl", "b"))) {
            Smarty.Builder builder = Smarty.builder().classLoader(loader);
            assertThat(builder.build().templateExists("a.tpl")).isFalse();
            assertThat(builder.useIncludePath(true).build().fetch("a.tpl", Map.of()))
                    .isEqualTo("ab");
        }
    }

    @Test
    void takesDirectoriesWithAFilePrefix() {
        site.write("my site/a.tpl", "a");
        for (String location : List.of(
                "file:" + site.path("my site"),
                site.root().resolve("my site").toUri().toString())) {
            assertThat(Smarty.builder().templateDir(location).build().fetch("a.tpl", Map.of()))
                    .isEqualTo("a");
        }
    }

    private Path jar(String... namesAndTexts) throws IOException {
        Path jar = site.root().resolve("my library.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                out.putNextEntry(new JarEntry(namesAndTexts[i]));
                out.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return jar;
    }

    private static URLClassLoader loader(Path... parts) throws IOException {
        URL[] urls = new URL[parts.length];
        for (int i = 0; i < parts.length; i++) {
            urls[i] = parts[i].toUri().toURL();
        }
        return new URLClassLoader(urls, TemplateFilesTest.class.getClassLoader());
    }
}
