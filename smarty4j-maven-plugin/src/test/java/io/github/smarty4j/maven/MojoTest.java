package io.github.smarty4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.tooling.internal.project.ProjectDescription;
import io.github.smarty4j.tooling.internal.project.ProjectFile;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ToolProvider;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.ArtifactHandler;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the goals on a project on disk. The sample application's build runs them under Maven itself. */
class MojoTest {
    private static final String PLUGINS = """
            import io.github.smarty4j.plugin.*;
            class Prices {
                static { if (true) throw new IllegalStateException("a check must not run this"); }
                Prices(Object injected) {}
                record Pet(String name) {}
                @SmartyModifier String price(Object amount, @Default("2") int digits) { return ""; }
            }
            """;

    @TempDir
    Path project;

    private final List<String> log = new ArrayList<>();

    @Test
    void knowsTheProjectsPluginsWithoutRunningThem() throws Exception {
        compilePlugins(project.resolve("target/classes"));
        write("src/main/resources/templates/a.tpl", "{$a|price:0}");
        configure(new CheckMojo()).execute();
        assertThat(log).containsExactly("info: Checked 1 template: no findings.");
    }

    @Test
    void failsWithPositionsInTheSourceFiles() throws Exception {
        compilePlugins(project.resolve("target/classes"));
        write("target/classes/templates/a.tpl", "an earlier version");
        Path source = write("src/main/resources/templates/a.tpl", "{$a|prise}\n{$a|price:1:2}{$b|prise}");
        assertThatThrownBy(configure(new CheckMojo())::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll("1 error, 1 name to supply", "<supplied>");
        assertThat(log)
                .containsExactly(
                        "error: " + source + ":1:5: unknown modifier 'prise'. Did you mean 'price'?",
                        "error: " + source + ":2:5: modifier 'price' takes at most 2 arguments",
                        "error: " + source + ":2:19: unknown modifier 'prise'. Did you mean 'price'?");
    }

    @Test
    void declaresRecordedTypesInTheSourcesAndThenChecksThem() throws Exception {
        compilePlugins(project.resolve("target/classes"));
        Path source = write("src/main/resources/templates/a.tpl", "{$pet.nam}");
        DeclareMojo declare = configure(new DeclareMojo());
        declare.types = project.resolve("target/types.tsv").toFile();
        assertThatThrownBy(declare::execute).hasMessageContaining("record_types");
        write("target/types.tsv", "# smarty4j types 1\na.tpl\tpet\tPrices.Pet\n");
        declare.execute();
        assertThat(source).hasContent("{* @var Prices.Pet $pet *}\n{$pet.nam}");
        assertThatThrownBy(configure(new CheckMojo())::execute).isInstanceOf(MojoFailureException.class);
        assertThat(log).last().isEqualTo("error: " + source + ":2:7: Pet has no property 'nam'. Did you mean 'name'?");
    }

    @Test
    void knowsThePluginsOfTheSameGroupsModulesAndWarnsOfAnotherEngine() throws Exception {
        write("src/main/resources/templates/a.tpl", "{$a|price}");
        CheckMojo mojo = configure(new CheckMojo());
        mojo.dependencies = Set.of(
                dependency("com.example.shop", "tags", compilePlugins(project.resolve("tags"))),
                dependency("io.github.smarty4j", "smarty4j-core", project.resolve("src")));
        mojo.execute();
        assertThat(log)
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("warn: The project uses smarty4j 2, but its templates are read by 1."),
                        line -> assertThat(line).endsWith("no findings."));
    }

    @Test
    void reportsUnsafePrintsWhenAsked() throws Exception {
        write("views/a.tpl", "<div class={$kind}>");
        CheckMojo mojo = configure(new CheckMojo());
        mojo.templateDirs = List.of("views");
        mojo.escaping = true;
        mojo.failOnError = false;
        mojo.execute();
        assertThat(log.get(0)).contains("a.tpl:1:13:", "Put quotes around the attribute's value");
    }

    @Test
    void takesDirectoriesFromTheProjectAndOptionsThemesAndSuppliedNames() throws Exception {
        write("views/a.html", "<{cart->total}><{block 'b'}><{/block}>");
        Path themed = write("night/a.html", "<{extends 'a.html'}><{block 'c'}><{/block}>");
        CheckMojo mojo = configure(new CheckMojo());
        mojo.templateDirs = List.of("views");
        mojo.themes = List.of("night");
        mojo.suffix = ".html";
        mojo.options = Map.of("left_delimiter", "<{", "right_delimiter", "}>");
        mojo.supplied = List.of("cart");
        mojo.failOnError = false;
        mojo.execute();
        assertThat(log)
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("warn: " + themed.toString().replace('\\', '/')
                                        + ":1:23: block 'c' overrides nothing"),
                        line -> assertThat(line).isEqualTo("warn: Checked 2 templates: 1 error, 0 names to supply."));
    }

    @Test
    void describesTheProjectForEditorsEvenIfTheCheckFails() throws Exception {
        write("src/main/resources/templates/a.tpl", "{if}");
        CheckMojo mojo = configure(new CheckMojo());
        mojo.sources = List.of("src/main/java");
        mojo.supplied = List.of("cart");
        assertThatThrownBy(mojo::execute).isInstanceOf(MojoFailureException.class);
        ProjectDescription written = ProjectFile.read(project.resolve("target/smarty4j/project.properties"));
        assertThat(written.layout().classPath()).containsExactly(project.resolve("target/classes"));
        assertThat(written.layout().sources()).containsExactly(project.resolve("src/main/java"));
        assertThat(written.settings().supplied()).containsExactly("cart");
    }

    @Test
    void explainsAWrongConfigurationUnlessSkipped() throws Exception {
        CheckMojo mojo = configure(new CheckMojo());
        assertThatThrownBy(mojo::execute)
                .hasMessage(
                        "No file in [classpath:/templates/] has a name that ends in '.tpl'. Set <templateDirs> or <suffix>.");
        mojo.options = Map.of("escape_htm", "true");
        assertThatThrownBy(mojo::execute).hasMessageContaining("Did you mean 'escape_html'?");
        mojo.skip = true;
        mojo.execute();
        assertThat(log).containsExactly("info: Skipped, as smarty4j.skip is set.");
    }

    @Test
    void extractsAndKeepsTheFileWhenATemplateBreaks() throws Exception {
        write("src/main/resources/templates/a.tpl", "{trans}Hello{/trans}");
        ExtractMojo mojo = configure(new ExtractMojo());
        mojo.potDirectory = project.resolve("po").toFile();
        mojo.execute();
        Path broken = write("src/main/resources/templates/a.tpl", "{if}");
        assertThatThrownBy(mojo::execute).hasMessageContaining("Nothing was written");
        assertThat(log).last().asString().startsWith("error: " + broken + ":1:2: ");
        assertThat(project.resolve("po/messages.pot")).content().contains("msgid \"Hello\"");
    }

    private <M extends ProjectMojo> M configure(M mojo) {
        Resource resources = new Resource();
        resources.setDirectory("src/main/resources");
        mojo.resources = List.of(resources);
        mojo.basedir = project.toFile();
        mojo.classesDirectory = project.resolve("target/classes").toFile();
        if (mojo instanceof CheckMojo check) {
            check.buildDirectory = project.resolve("target").toFile();
        }
        mojo.groupId = "com.example";
        mojo.pluginVersion = "1";
        mojo.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence line) {
                log.add("info: " + line);
            }

            @Override
            public void warn(CharSequence line) {
                log.add("warn: " + line);
            }

            @Override
            public void error(CharSequence line) {
                log.add("error: " + line);
            }
        });
        return mojo;
    }

    private static Artifact dependency(String group, String name, Path classes) {
        ArtifactHandler jar = (ArtifactHandler) Proxy.newProxyInstance(
                MojoTest.class.getClassLoader(),
                new Class<?>[] {ArtifactHandler.class},
                (proxy, method, args) -> method.getName().equals("isAddedToClasspath") ? Boolean.TRUE : null);
        Artifact artifact = new DefaultArtifact(group, name, "2", "compile", "jar", "", jar);
        artifact.setFile(classes.toFile());
        return artifact;
    }

    private Path compilePlugins(Path classes) throws IOException {
        String source = write("Prices.java", PLUGINS).toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-parameters",
                                "-d",
                                Files.createDirectories(classes).toString(),
                                source))
                .isZero();
        return classes;
    }

    private Path write(String name, String text) throws IOException {
        Path file = project.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
