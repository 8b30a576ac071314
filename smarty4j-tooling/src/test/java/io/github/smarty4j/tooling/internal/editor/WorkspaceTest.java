package io.github.smarty4j.tooling.internal.editor;

import static io.github.smarty4j.tooling.internal.editor.TestEditor.TEMPLATES;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.tooling.internal.project.ProjectDescription;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.Layout;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.TemplateSettings;
import io.github.smarty4j.tooling.internal.project.ProjectFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a project is found, and followed as it changes. */
class WorkspaceTest {
    @TempDir
    Path root;

    private TestEditor editor;

    @BeforeEach
    void start() {
        editor = new TestEditor(root, List.of(), List.of());
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
    }

    @Test
    void seesClassesAsTheyAreCompiledAndRecompiled() throws IOException {
        write(TEMPLATES + "a.tpl", "");
        assertThat(editor.type("a.tpl", "{* @var shop.Pet $pet *}{$pet.name^}").remarks("a.tpl"))
                .isEmpty();
        TestEditor.compile(root, "Pet", "package shop; public record Pet(String title) {}");
        assertThat(editor.remarks("a.tpl")).singleElement().asString().startsWith("0:30-34 ");
        TestEditor.compile(root, "Pet", "package shop; public record Pet(String name, int age) {}");
        assertThat(editor.remarks("a.tpl")).isEmpty();
        assertThat(editor.completions()).contains("age");
    }

    @Test
    void anUnsavedEditCountsForOtherTemplatesUntilItIsClosed() throws IOException {
        Path layout = write(TEMPLATES + "layout.tpl", "{block title}{/block}");
        write(TEMPLATES + "a.tpl", "");
        editor.type("a.tpl", "{extends 'layout.tpl'}{block title}{/block}").type("layout.tpl", "{block title}{/block}");
        assertThat(editor.remarks("a.tpl")).isEmpty();
        editor.workspace.edit(layout, new TextRange(new TextPosition(0, 7), new TextPosition(0, 12)), "head");
        assertThat(editor.remarks("a.tpl")).singleElement().asString().contains("overrides nothing");
        editor.workspace.close(layout);
        assertThat(editor.remarks("a.tpl")).isEmpty();
    }

    @Test
    void followsTemplatesThatAreCreatedChangedAndDeleted() throws IOException {
        write(TEMPLATES + "a.tpl", "");
        assertThat(editor.type("a.tpl", "{include 'b.tpl'}{menu}").remarks("a.tpl"))
                .hasSize(2);
        Path other = write(TEMPLATES + "b.tpl", "");
        assertThat(editor.remarks("a.tpl")).containsExactly("0:18-22 unknown tag 'menu'");
        write(TEMPLATES + "b.tpl", "{function menu}{/function}");
        assertThat(editor.remarks("a.tpl")).isEmpty();
        Files.delete(other);
        assertThat(editor.remarks("a.tpl")).hasSize(2);
    }

    @Test
    void aLargeSiteAnswersBeforeItIsAllExaminedAndAccusesNoFunctionMeanwhile() throws IOException {
        for (int i = 0; i < 220; i++) {
            write(TEMPLATES + i + ".tpl", "");
        }
        write(TEMPLATES + "z.tpl", "{function menu}{/function}");
        assertThat(editor.type("0.tpl", "{menu}{nemu}{me^}").completions())
                .contains("if")
                .doesNotContain("menu");
        assertThat(editor.remarks("0.tpl")).hasSize(2).noneMatch(remark -> remark.startsWith("0:1-"));
        assertThat(editor.completions()).contains("menu");
    }

    @Test
    void takesDirectoriesOptionsThemesAndNamesFromTheBuildsFile() throws IOException {
        write("shop/build.gradle", "");
        write("shop/views/a.html", "<{block b}><{/block}>");
        write("shop/night/a.html", "");
        Path base = root.resolve("shop");
        ProjectFile.write(
                new ProjectDescription(
                        new Layout(
                                base,
                                List.of(Files.createDirectories(base.resolve("build/classes"))),
                                List.of(),
                                List.of(),
                                List.of()),
                        new TemplateSettings(
                                List.of("views"),
                                ".html",
                                Map.of("left_delimiter", "<{", "right_delimiter", "}>"),
                                List.of("cart"),
                                List.of("night"))),
                base.resolve("build").resolve(ProjectFile.NAME));
        editor.open("shop/night/a.html", "{x}<{extends 'a.html'}><{block ^b}><{cart}><{/block}>");
        assertThat(editor.remarksOn("shop/night/a.html")).isEmpty();
        assertThat(editor.completions()).contains("b");
        assertThat(editor.name().definitions())
                .extracting(Target::file)
                .containsExactly(base.resolve("views/a.html").toRealPath());
        assertThat(editor.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"properties", "yml"})
    void beforeTheFirstBuildReadsTheApplicationsPropertiesAndDoubtsOnlyWhatItCanKnow(String format) throws IOException {
        write("pom.xml", "");
        write(
                "src/main/resources/application." + format,
                format.equals("yml")
                        ? "\uFEFFname: @project.name@\r\nsmarty:\r\n  templateDir: [classpath:/views/]\r\n  left-delimiter: '<{'\r\n"
                        : "\uFEFFsmarty.template-dir[0]=classpath:/views/\r\nsmarty.left_delimiter=<{\r\n");
        write("src/main/resources/views/b.tpl", "");
        editor.open(
                "src/main/resources/views/a.tpl",
                "{if}<{include 'b.tpl'}<{url '/'}<{$a|money}<{'/'|url}<{foraech}<{include 'library.tpl'}");
        assertThat(editor.remarksOn("src/main/resources/views/a.tpl"))
                .map(remark -> remark.replaceFirst("not found.*", "not found"))
                .containsExactly(
                        "0:37-42 warning: unknown modifier 'money'",
                        "0:55-62 warning: unknown tag 'foraech'. Did you mean 'foreach'?",
                        "0:73-86 warning: template 'library.tpl' not found");
        assertThat(editor.warnings).singleElement().asString().contains("mvn compile smarty4j:check");
    }

    @Test
    void knowsTheGlobalsClassesAndBundlesOfThePropertiesWithoutTheStarter() throws IOException {
        List<Path> sources = List.of(
                write("Service.java", "package org.springframework.stereotype; public @interface Service {}"),
                write(
                        "Bean.java",
                        "package org.springframework.context.annotation; public @interface Bean { String[] value() default {}; }"),
                write("FactoryBean.java", "package org.springframework.beans.factory; public interface FactoryBean {}"),
                write("Shop.java", """
                        package shop;
                        import org.springframework.context.annotation.Bean;
                        @org.springframework.stereotype.Service
                        public abstract class Shop {
                            public record Cart(int total) {}
                            public abstract String getName();
                            @Bean("basket") abstract Cart cart();
                            @Bean abstract org.springframework.beans.factory.FactoryBean made();
                        }
                        """));
        TestEditor.compile(root, sources);
        write("src/main/resources/config/application.yml", """
                smarty:
                  globals: {store: "@shop", cart: "@basket", made: "@made", site: {name: Tea}, version: "${VERSION}"}
                  constants: {MOST: 3}
                  staticClasses: {'[App\\Day]': java.time.DayOfWeek}
                  escape-mode: contextual
                spring.messages.basename: a, i18n/b
                ---
                spring.config.activate.on-profile: odd
                smarty.left-delimiter: "$"
                """);
        write("src/main/resources/i18n/b.properties", "title=Tea");
        write("src/main/resources/messages.properties", "unread=Tea");
        editor.type("a.tpl", """
                {* @model shop.Shop.Cart *}<p id={$site.name}>{$version}{$made.total}{$smarty.const.MOST}
                {$store.nam}{$cart.totl}{\\App\\Day::MONDY}
                {message 'title'}{message 'unread'}
                """);
        assertThat(editor.remarks("a.tpl"))
                .filteredOn(remark -> !remark.endsWith("unknown tag 'message'"))
                .containsExactly(
                        "1:8-11 Shop has no property 'nam'. Did you mean 'name'?",
                        "1:19-23 Cart has no property 'totl'. Did you mean 'total'?",
                        "1:35-40 DayOfWeek has no static field 'MONDY'. Did you mean 'MONDAY'?",
                        "2:26-34 unknown message key 'unread'");
    }

    @Test
    void aClassThatTheBuildHasNotCompiledYetIsNoError() throws IOException {
        write("build.gradle", "");
        Path jar = root.resolve("library.jar");
        new JarOutputStream(Files.newOutputStream(jar)).close();
        ProjectFile.write(
                new ProjectDescription(
                        new Layout(root, List.of(root.resolve("build/classes"), jar), List.of(), List.of(), List.of()),
                        new TemplateSettings(List.of("views"), null, Map.of(), List.of(), List.of())),
                root.resolve("build").resolve(ProjectFile.NAME));
        assertThat(editor.open("views/a.tpl", "{* @var shop.Pet $pet *}").remarksOn("views/a.tpl"))
                .containsExactly("0:8-12 warning: unknown class 'shop.Pet'");
    }

    @Test
    void anUnsafePrintIsAWarningUnlessTheBuildFailsOnIt() throws IOException {
        write("views/page.tpl", "<script>{include 'part.tpl'}</script>");
        write("views/part.tpl", "{$a}");
        editor.open("views/a.tpl", "<p class={$kind}>").open("views/part.tpl", "{$a}");
        assertThat(editor.remarksOn("views/a.tpl"))
                .singleElement()
                .asString()
                .startsWith("0:10-15 warning: this value is not safe");
        ProjectFile.write(
                new ProjectDescription(
                        new Layout(root, List.of(), List.of(), List.of(), List.of()),
                        new TemplateSettings(List.of("views"), null, Map.of(), List.of(), List.of(), true)),
                root.resolve("target").resolve(ProjectFile.NAME));
        assertThat(editor.remarksOn("views/a.tpl"))
                .singleElement()
                .asString()
                .startsWith("0:10-15 this value is not safe");
        assertThat(editor.remarksOn("views/part.tpl"))
                .singleElement()
                .asString()
                .contains("not safe");
    }

    @Test
    void theEditorsSettingsComeFirst() throws IOException {
        TestEditor.compile(root.resolve("model"), "Pet", "package shop; public record Pet(String name) {}");
        write("views/b.tpl", "");
        editor = new TestEditor(root, List.of("views"), List.of("model/target/classes"));
        editor.open("views/a.tpl", "{* @var shop.Pet $pet *}{include 'b.tpl'}{$pet.na^me}");
        assertThat(editor.remarksOn("views/a.tpl")).isEmpty();
        assertThat(TestEditor.places(editor.name().definitions())).containsExactly("Pet.java:0:39-43");
    }

    @Test
    void theEditorsClassPathIsWrittenAsForJava() throws IOException {
        TestEditor.compile(root, "Pet", "package shop; public record Pet(String name) {}");
        String jar =
                Files.createDirectory(root.resolve("lib")).resolve("model.jar").toString();
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "-cf", jar, "-C", root + "/target/classes", ".");
        editor = new TestEditor(root, List.of("views"), List.of("lib/*" + File.pathSeparator + "gone"));
        assertThat(editor.open("views/a.tpl", "{* @var shop.Pet $pet *}{$pet.^}")
                        .completions())
                .containsExactly("name");
        assertThat(editor.warnings).singleElement().asString().contains("gone, which does not exist");
    }

    @Test
    void saysOnceWhyAProjectDoesNotLoadAndRecoversWhenItIsMended() throws IOException {
        Path file = write("target/" + ProjectFile.NAME, "format=2");
        assertThat(editor.open("a.tpl", "{if}{^").remarksOn("a.tpl")).isEmpty();
        assertThat(editor.completions()).isEmpty();
        assertThat(editor.warnings).singleElement().asString().contains("has format 2");
        Files.delete(file);
        assertThat(editor.remarksOn("a.tpl")).isNotEmpty();
    }

    @Test
    void placesSurviveAPreFilterThatAddsAHeader() {
        SourceMap map = new SourceMap("a\r\n{$b}", "{* header *}\n\na\n{$b}");
        assertThat(map.offset(new TextPosition(1, 1))).isEqualTo(17);
        assertThat(map.range(17, 19)).isEqualTo(new TextRange(new TextPosition(1, 1), new TextPosition(1, 3)));
    }

    private Path write(String name, String text) throws IOException {
        return TestEditor.write(root, name, text);
    }
}
