package io.github.smarty4j.escaping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.Template;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Templates that are not HTML, and the options that choose the mode. */
class FormatsTest {
    private static final Map<String, Object> VARIABLES =
            Map.of("name", "O'Neil & <Co>", "list", "a, \"b\"", "sum", "=1+1", "n", -5, "empty", "");

    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '~', textBlock = """
            txt ==> <a href="{$name}">{include 'part.tpl'} {t a=$name}%1{/t} {trans "%s" $name} ==> <a href="O'Neil & <Co>">O'Neil & <Co> O'Neil & <Co> O'Neil & <Co>
            txt ==> {include 'part.html.tpl'} ==> O&#039;Neil &amp; &lt;Co&gt;
            csv ==> {$name},{$list},{$sum},{$n},{$empty},{'@x'} ==> O'Neil & <Co>,"a, ""b""\",'=1+1,-5,,'@x
            csv ==> "{$list}";"{$sum}";"{$empty}{$sum}";"x{$sum}" ==> "a, ""b""\";"'=1+1";"'=1+1";"x=1+1"
            csv ==> {$empty}{$sum},{$n}{'+cmd'},Mr {$list},{$name} {$list} ==> '=1+1,'-5+cmd,"Mr a, ""b""\","O'Neil & <Co> a, ""b""\"
            csv ==> {foreach [$list, $sum, $n] as $c}{$c}{if !$c@last},{/if}{/foreach} ==> "a, ""b""\",'=1+1,-5
            csv ==> {include 'part.tpl'},{trans "a, %s" $name} ==> O'Neil & <Co>,"a, O'Neil & <Co>"
            csv ==> a,{$name}; {$list},{include 'part.tpl'},{$sum} ==> a,"O'Neil & <Co>; a, ""b""\",O'Neil & <Co>,'=1+1
            json ==> { "a": {$list}, "b": "{$list}", "c": {$n} } ==> { "a": "a, \\"b\\"", "b": "a, \\u0022b\\u0022", "c": -5 }
            js ==> if (a<b) f({$sum}, '{$name}') ==> if (a<b) f("=1+1", 'O\\u0027Neil \\u0026 \\u003CCo\\u003E')
            css ==> a { top: {$n}px; color: {$name} } ==> a { top: -5px; color: blocked }
            xml ==> <title online="{$sum}">{$name}{"\\x01"}</title><style>{$sum}</style> ==> <title online="=1+1">O&#039;Neil &amp; &lt;Co&gt;\uFFFD</title><style>=1+1</style>
            xml ==> <a><![CDATA[{$name} {'x]]>y'}]]><!-- {'a--b'} --></a> ==> <a><![CDATA[O'Neil & <Co> x]]]]><![CDATA[>y]]><!-- a&#45;&#45;b --></a>
            svg ==> <svg onload="f({$sum})"/> ==> <svg onload="f(&quot;=1+1&quot;)"/>
            """)
    void aNameGivesTheFormat(String extension, String template, String expected) {
        String name = "a." + extension + ".tpl";
        Pages pages = new Pages(root).write(name, template, "part.tpl", "{$name}", "part.html.tpl", "{$name}");
        assertThat(pages.builder().build().fetch(name, VARIABLES)).isEqualTo(expected);
    }

    @Test
    void textThatHtmlShowsIsEscapedAsHtml() {
        Pages pages = new Pages(root).write("note.txt.tpl", "{$name}", "page.tpl", "{include 'note.txt.tpl'}{render}");
        Smarty smarty = pages.builder()
                .function("render", (params, context) -> context.render("note.txt.tpl", Map.of()))
                .build();
        assertThat(smarty.fetch("page.tpl", VARIABLES)).isEqualTo("O&#039;Neil &amp; &lt;Co&gt;".repeat(2));
    }

    @Test
    void aLayoutHasTheFormatOfItsPage() {
        Smarty smarty = new Pages(root)
                .write("a.txt.tpl", "{$name}", "layout.tpl", "{$content} {$name}")
                .builder()
                .build();
        assertThat(smarty.createTemplate("a.txt.tpl")
                        .assign(VARIABLES)
                        .layout("layout.tpl")
                        .fetch())
                .isEqualTo("O'Neil & <Co> O'Neil & <Co>");
    }

    @Test
    void oneRenderMayChooseTheModeOrTheFormat() {
        Smarty smarty = new Pages(root)
                .write("a.csv.tpl", "{$list}")
                .builder()
                .option("escape_mode", "html")
                .build();
        Supplier<Template> page = () -> smarty.createTemplate("a.csv.tpl").assign(VARIABLES);
        assertThat(page.get().fetch()).isEqualTo("a, &quot;b&quot;");
        assertThat(page.get().option("escape_mode", "contextual").fetch()).isEqualTo("\"a, \"\"b\"\"\"");
        assertThat(page.get().option("output_format", "json").fetch()).isEqualTo("\"a, \\\"b\\\"\"");
        assertThat(page.get().option("escape_html", false).fetch()).isEqualTo("a, \"b\"");
        assertThatThrownBy(() -> page.get().option("escape_mode", "strict")).hasMessageContaining("html or contextual");
    }

    @Test
    void onlyARenderTurnsContextualEscapingOff() {
        Smarty.Builder builder = new Pages(root).write("a.tpl", "{$name}").builder();
        assertThat(builder.build()
                        .createTemplate("a.tpl")
                        .assign(VARIABLES)
                        .option("escape_html", false)
                        .fetch())
                .isEqualTo("O'Neil & <Co>");
        assertThat(builder.escapeHtml(false).build().fetch("a.tpl", VARIABLES))
                .isEqualTo("O&#039;Neil &amp; &lt;Co&gt;");
    }

    @Test
    void aSiteMovesOverFolderByFolder() {
        Smarty smarty = new Pages(root)
                .write("old/layout.tpl", "<script>{$sum};{block a}{/block};{include 'new/deep/part.tpl'}")
                .write("new/page.tpl", "{extends 'old/layout.tpl'}{block a}{$sum};{include 'old/part.tpl'}{/block}")
                .write("new/deep/part.tpl", "{$sum}", "old/part.tpl", "{$sum}")
                .builder()
                .option("escape_mode", "html")
                .option("contextual_templates", List.of("new/**", "*.js.tpl"))
                .build();
        assertThat(smarty.fetch("new/page.tpl", VARIABLES)).isEqualTo("<script>=1+1;\"=1+1\";=1+1;\"=1+1\"");
    }
}
