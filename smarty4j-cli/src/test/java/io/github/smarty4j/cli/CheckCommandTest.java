package io.github.smarty4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    @TempDir
    Path root;

    @Test
    void exitsWithZeroWhenClean() throws IOException {
        Run.write(root.resolve("a.tpl"), "<{$a|upper}> {broken");
        assertThat(Run.of("check", root, "--option", "left_delimiter=<{", "--option", "right-delimiter=}>"))
                .isEqualTo(new Run(0, "Checked 1 template: no findings.\n", ""));
    }

    @Test
    void printsErrorsAndThenWhatMustBeSupplied() throws IOException {
        Run.write(root.resolve("layout.tpl"), "{hook h='top'}{block 'title'}{/block}{hook h='end'}");
        Run.write(root.resolve("page.tpl"), "{extends 'layout.tpl'}\n{block 'titel'}{$name|trunacte:30}{/block}");
        Run run = Run.of("check", root);
        assertThat(run.code()).isEqualTo(1);
        assertThat(named(run.out())).isEqualTo("""
                templates/page.tpl:2:2: block 'titel' overrides nothing, so it is never printed. Did you mean 'title'?

                The application must supply:
                  tag       hook      2 uses, first at templates/layout.tpl:1:2
                  modifier  trunacte  1 use,        at templates/page.tpl:2:23  (or did you mean 'truncate'?)

                Checked 2 templates: 1 error, 2 names to supply.
                """);
    }

    @Test
    void listsUnsafePrintsWhenAsked() throws IOException {
        Run.write(root.resolve("a.tpl"), "<p title=\"{$a}\">\n<a href=\"{$url}\">");
        assertThat(Run.of("check", root).code()).isZero();
        assertThat(Run.of("check", "--escaping", "--option", "escape_mode=contextual", root)
                        .code())
                .isZero();
        Run run = Run.of("check", "--escaping", root);
        assertThat(run.code()).isEqualTo(1);
        assertThat(named(run.out())).startsWith("templates/a.tpl:2:11: this value is not safe in the start of a URL.");
    }

    @Test
    void writesJson() throws IOException {
        Run.write(root.resolve("a.tpl"), "{Tools::x()}{hook}{/if}");
        Run.write(root.resolve("b.tpl"), "{Tools::x()}{hook}");
        assertThat(JsonData.parse(
                        "report",
                        named(Run.of("check", "--json", "--supplied", "hook,other", root)
                                .out())))
                .isEqualTo(Map.of(
                        "templates", 2,
                        "errors",
                                List.of(Map.of(
                                        "file",
                                        "templates/a.tpl",
                                        "line",
                                        1,
                                        "column",
                                        20,
                                        "message",
                                        "unexpected {/if}: no tag is open")),
                        "needs",
                                List.of(Map.of(
                                        "kind",
                                        "static_class",
                                        "name",
                                        "Tools",
                                        "uses",
                                        2,
                                        "file",
                                        "templates/a.tpl",
                                        "line",
                                        1,
                                        "column",
                                        2))));
    }

    @Test
    void showsProgressOnlyOnATerminalAndWipesIt() throws IOException {
        Run.write(root.resolve("a.tpl"), "a");
        assertThat(Run.with("", true, "check", root).err()).isEqualTo("\rChecking 1 of 1\r" + " ".repeat(15) + "\r");
    }

    @Test
    void takesListsAndMapsAsOptions() throws IOException {
        Run.write(root.resolve("site/a.tpl"), "{include '[admin]b.tpl'}{! {? {$a|upper}");
        Run.write(root.resolve("admin/b.tpl"), "b");
        Run run = Run.of(
                "check",
                root.resolve("site"),
                "--option",
                "template_dir.admin=" + root.resolve("admin"),
                "--option",
                "literals={!",
                "--option",
                "literals={?",
                "--option",
                "security.disabled_modifiers=upper");
        assertThat(run.out())
                .contains("a.tpl:1:35: ", "'upper'")
                .endsWith("Checked 2 templates: 1 error, 0 names to supply.\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                      | Missing required subcommand
            check                                   | name the directory
            check ROOT/none                         | none: no such directory
            check ROOT/a.tpl                        | a.tpl is not a directory
            check ROOT --suffix .html               | ends in '.html'
            check ROOT --jsno                       | Unknown option
            check ROOT --option caching             | NAME=VALUE
            check ROOT --option escape_htm=true     | Did you mean 'escape_html'?
            check ROOT --option escape_html=perhaps | perhaps
            check ROOT --plugins ROOT/none.jar      | none.jar: no such file
            check ROOT --plugins ROOT/a.tpl         | neither a jar nor a directory
            check ROOT --stubs-class a.class        | takes a class name
            """)
    void exitsWithTwoOnMisuse(String line, String message) throws IOException {
        Run.write(root.resolve("a.tpl"), "a");
        Run run = Run.of(Arrays.stream(line.split(" "))
                .filter(arg -> !arg.isEmpty())
                .map(arg -> arg.replace("ROOT", root.toString()))
                .toArray());
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
    }

    @Test
    void stubsCompileAndSupplyAllThatWasMissing() throws IOException {
        Path templates = root.resolve("templates");
        Run.write(templates.resolve("a.tpl"), """
                {l s='Hi' class='a' js}{l s='Bye' max_width=3 maxWidth=$w assign=x}{url 'a' 2 body=1}{url}
                {wide a=1 b=1 c=1 d=1 e=1 f=1 g=1 h=1 i=1 j=1}{box id=1 body=2}x{/box}{toString}{register}{__}{2fa}
                {$a|l}{$a|price:2:'EUR'}{price($a, digits: 1.5)}{now()}{$a|many:1:2:3:4:5:6:7:8:9:10}{$a|new}
                {\\App\\Tools::get(1)}{\\App\\Tools::get('a', $b)}{Lib\\Tools::NAME}{Map::$int}{if $a instanceof Markup}{/if}
                {$smarty.const.HOME}{$smarty.const['é"\\\\u']}{cart->total}{cart->each}x{/cart->each}{insert name='ad'}
                """);
        Run first = Run.of("check", templates, "--stubs", root.resolve("java"));
        Path source = root.resolve("java/com/example/TemplatePlugins.java");
        assertThat(first.out()).contains("0 errors");
        assertThat(Files.readString(source))
                .contains(
                        "@SmartyExtension",
                        "public Object price(\n",
                        "@Attribute(\"s\") String s,",
                        "@Attribute(\"js\") @Nullable Boolean js,",
                        "public String box(Body body, @Attribute(\"id\") long id, @Attribute(\"body\") long body2)",
                        "public static Object get(long argument1)");
        Path classes = Run.compile(source, root.resolve("classes"));
        // No Java field can have that name.
        assertThat(Run.of("check", templates, "--plugins", classes).out())
                .endsWith("has no static field 'int'\n\nChecked 1 template: 1 error, 0 names to supply.\n");
        assertThat(Run.of("render", templates.resolve("a.tpl"), "--plugins", classes)
                        .err())
                .startsWith("a.tpl:1:2: the tag l is not written yet");
    }

    @Test
    void stubsNeverOverwriteAFile() throws IOException {
        Run.write(root.resolve("a.tpl"), "{hook}");
        Path edited = Run.write(root.resolve("Mine.java"), "my work");
        assertThat(Run.of("check", root, "--stubs", root, "--stubs-class", "Mine")
                        .code())
                .isEqualTo(2);
        assertThat(edited).hasContent("my work");
    }

    @Test
    void stubsAreAllOfStandardOutputWhenOnlyTheTemplatesAreNamed() throws IOException {
        Run.write(root.resolve("a.tpl"), "{$a|price:2}{$b|price}");
        Run run = Run.of("check", "--stubs", root);
        assertThat(run.err()).contains("1 name to supply");
        assertThat(run.out()).startsWith("package com.example;").endsWith("""
                    @SmartyModifier("price")
                    public Object price(Object value, @Nullable Long argument1) {
                        throw new SmartyException("the modifier price is not written yet");
                    }
                }
                """);
    }

    @Test
    void usesTheAnnotatedMethodsAndTheExtensionsOfAJar() throws IOException {
        Path classes = Run.compile(Run.write(root.resolve("Shop.java"), """
                import io.github.smarty4j.plugin.*;
                public class Shop implements Extension {
                    public void register(Registry<?> registry) { registry.plugins(new Tags("!")).constant("VAT", 19); }
                    record Tags(String end) { @SmartyModifier String shout(String text) { return text + end; } }
                    static class More { @SmartyFunction String hello() { return "hi"; } }
                }
                """), root.resolve("classes"));
        Path jar = root.resolve("shop.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("Shop.class", "Shop$Tags.class", "Shop$More.class")) {
                out.putNextEntry(new JarEntry(name));
                Files.copy(classes.resolve(name), out);
            }
            out.putNextEntry(new JarEntry("META-INF/services/io.github.smarty4j.plugin.Extension"));
            out.write("Shop".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(Run.with("{hello} {$smarty.const.VAT|shout}", false, "render", "-", "--plugins", jar))
                .isEqualTo(new Run(0, "hi 19!", ""));
    }

    private String named(String report) {
        return report.replace(root.toString().replace('\\', '/'), "templates");
    }
}
