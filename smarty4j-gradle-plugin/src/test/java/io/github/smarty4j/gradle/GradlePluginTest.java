package io.github.smarty4j.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.tooling.internal.project.ProjectDescription;
import io.github.smarty4j.tooling.internal.project.ProjectFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

@EnabledIf(value = "io.github.smarty4j.gradle.Gradle#isInstalled", disabledReason = "gradle is not on the PATH")
class GradlePluginTest {
    /** It edits its template in the source tree while it runs, prints the page before and after, and ends. */
    private static final String APPLICATION = """
            package demo;

            import io.github.smarty4j.Smarty;
            import io.github.smarty4j.plugin.SmartyModifier;
            import java.nio.file.*;
            import java.util.Map;
            import org.springframework.boot.SpringApplication;

            @org.springframework.boot.autoconfigure.SpringBootApplication
            @io.github.smarty4j.spring.SmartyExtension
            public class Demo {
                @SmartyModifier
                String shout(String text) {
                    return text + "!";
                }

                public static void main(String[] args) throws Exception {
                    try (var context = SpringApplication.run(Demo.class, "--spring.main.web-application-type=none")) {
                        Smarty smarty = context.getBean(Smarty.class);
                        System.out.println("before: " + smarty.fetch("hello.tpl", Map.of("name", "Ada")));
                        Files.writeString(Path.of("src/main/resources/templates/hello.tpl"), "Bye, {$name|shout}");
                        String page = "";
                        for (int i = 0; i < 100 && !page.startsWith("Bye"); i++) {
                            Thread.sleep(50);
                            page = smarty.fetch("hello.tpl", Map.of("name", "Ada"));
                        }
                        System.out.println("after: " + page);
                    }
                }
            }
            """;

    private static Gradle gradle;

    @TempDir
    Path project;

    @BeforeAll
    static void install(@TempDir Path scratch) throws IOException {
        gradle = new Gradle(scratch);
    }

    @AfterAll
    static void stop() throws Exception {
        gradle.stop();
    }

    @Test
    void aProjectThatFollowsTheManualIsCheckedOnceExtractedReloadedAndDeclared() throws Exception {
        copyTheManualsBuild();
        write("src/main/java/demo/Demo.java", APPLICATION);
        write("src/main/resources/templates/hello.tpl", "Hello, {$name|shout}");
        write("src/main/resources/templates/link.tpl", "{trans}Home{/trans} {url '/'} {cart->total}<a id={$unsafe}>");

        assertThat(gradle.run(project, "check").succeeded()).contains("Checked 2 templates: no findings.");
        ProjectDescription written = ProjectFile.read(project.resolve("build/smarty4j/project.properties"));
        assertThat(written.layout().classPath()).anyMatch(jar -> jar.toString().contains("spring-webmvc"));
        assertThat(written.layout().sources()).anyMatch(directory -> directory.endsWith("src/main/java"));

        assertThat(gradle.run(project, "check").succeeded())
                .contains("Reusing configuration cache", ":smarty4jProject UP-TO-DATE", ":smarty4jCheck UP-TO-DATE");

        Map<String, String> recording = Map.of("SMARTY_RECORD_TYPES", "build/types.tsv");
        assertThat(gradle.run(project, recording, "smarty4jExtract", "smarty4jDeclare", "bootRun")
                        .succeeded())
                .contains("before: Hello, Ada!", "after: Bye, Ada!");
        assertThat(project.resolve("src/main/resources/templates/hello.tpl"))
                .content()
                .isEqualTo("{* @var String $name *}\nBye, {$name|shout}");
        assertThat(project.resolve("build/locale/messages.pot")).content().contains("msgid \"Home\"");
    }

    @Test
    void aDirectoryThatOnlyTheApplicationNamesIsCheckedAndAuditedEachTime() throws Exception {
        copyTheManualsBuild();
        write("build.gradle", Files.readString(project.resolve("build.gradle")) + "smarty4j { escaping = true }\n");
        write("src/main/resources/application.properties", "smarty.template-dir=file:views");
        write("views/a.tpl", "{$a|upper}");
        gradle.run(project, "check").succeeded();

        write("views/a.tpl", "\n{$a|uper}");
        write("views/b.tpl", "{* @var int $n *}\n<script>f({$n}, '{$name}')</script>");
        assertThat(gradle.run(project, "check").failed())
                .contains("a.tpl:2:5: unknown modifier 'uper'. Did you mean 'upper'?", "under smarty4j.supplied")
                .contains("b.tpl:2:19: this value is not safe in a script's string. Write |escape:'javascript'")
                .doesNotContain("script code");
    }

    @Test
    void renamingAGetterOfTheSampleFailsAtTheTemplatesLine() throws Exception {
        Path sample = Gradle.ROOT.resolve("sample-app");
        for (String part : List.of("build.gradle", "settings.gradle", "src/main")) {
            try (Stream<Path> files = Files.walk(sample.resolve(part))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    write(sample.relativize(file).toString(), Files.readString(file));
                }
            }
        }

        Path product = project.resolve("src/main/java/com/example/shop/catalogue/Product.java");
        Files.writeString(product, Files.readString(product).replace("String description", "String summary"));
        String beforeUse = Files.readString(project.resolve("src/main/resources/templates/product.tpl"))
                .split("product.description", -1)[0];
        assertThat(gradle.run(project, "check").failed())
                .contains(
                        "src/main/resources/templates/product.tpl:"
                                + beforeUse.lines().count() + ":",
                        "Product has no property 'description'",
                        "0 names to supply");
    }

    private void copyTheManualsBuild() throws IOException {
        String manual = Files.readString(Gradle.ROOT.resolve("docs/tools.md"));
        for (MatchResult block : Pattern.compile("(?ms)^```groovy (\\S+)\n(.*?)^```$")
                .matcher(manual)
                .results()
                .toList()) {
            Path file = project.resolve(block.group(1));
            write(block.group(1), (Files.exists(file) ? Files.readString(file) : "") + block.group(2));
        }
    }

    private void write(String name, String text) throws IOException {
        Path file = project.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
