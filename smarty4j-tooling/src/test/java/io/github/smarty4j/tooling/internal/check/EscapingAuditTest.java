package io.github.smarty4j.tooling.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EscapingAuditTest {
    @TempDir
    Path root;

    private List<String> audit(Map<String, Object> options, String... namesAndTexts) throws IOException {
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            Files.writeString(root.resolve(namesAndTexts[i]), namesAndTexts[i + 1]);
        }
        Smarty smarty =
                Smarty.builder().templateDir(root.toString()).options(options).build();
        return new TemplateCheck(smarty, ".tpl")
                .escaping(true).run().errors().stream()
                        .map(error ->
                                error.format(file -> Path.of(file).getFileName().toString()))
                        .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            <div class={$v}> => Put quotes around
            <a href="{$v}"> => the start of a URL
            <a href="{$v}{$w}"> => the start of a URL
            <a href="/x?q={$v}"> => Write |escape:'url'
            <h{$v}> => a name in a tag
            <input {$v}> => Choose among fixed names
            <script>var a = {$v};</script> => script code
            <script>var a = '{$v}';</script> => Write |escape:'javascript'
            <a onclick="go('{$v}')"> => Write |escape:'javascript'|escape
            <a onclick="go('{$v|escape:'javascript'}')"> => Write |escape:'javascript'|escape
            <p title="{$v|escape:'javascript'}"> => turns HTML escaping off
            <p style="color: {$v}"> => a style
            <iframe srcdoc="{$v}"></iframe> => Write |escape:'force'
            {if $a}<script>{/if}{$v} => depending on the tag at 1:2
            """)
    void namesThePlaceAndTheFix(String template, String advice) throws IOException {
        assertThat(audit(Map.of(), "a.tpl", template))
                .singleElement()
                .asString()
                .contains(advice);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<title>{$v}</title><p title='{$v}'>{$v}<!-- {$v} --></p>",
                "<a href=\"/users/{$v}?q={$v|escape:'url'}\">",
                "<a onclick=\"go('{$v|escape:'javascript'|escape}', {$v|intval}, {$a + 1})\">",
                "<script>f('{$v|escape:'javascript'}', {$v|count}, {$v nofilter}, {$v|json_encode|raw});</script>"
            })
    void passesWhatIsSafe(String template) throws IOException {
        assertThat(audit(Map.of(), "a.tpl", template)).isEmpty();
    }

    @Test
    void followsIncludesBlocksAndFunctionsToTheirPlaces() throws IOException {
        List<String> found = audit(
                Map.of(),
                "layout.tpl",
                "<script>{block js}{/block}{include 'part.tpl'}</script>",
                "page.tpl",
                "{extends 'layout.tpl'}{block js}f({$v});{/block}",
                "part.tpl",
                "g({$v});",
                "macro.tpl",
                "{function f}{$v}{/function}<a onclick='{f}'>");
        assertThat(found)
                .extracting(line -> line.substring(0, line.indexOf(": ")))
                .containsExactly("macro.tpl:1:14", "page.tpl:1:36", "part.tpl:1:4");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            {* @var int $v *}{$v} => 0
            {* @var int $v *}{$v|default:0|escape} => 0
            {* @var java.time.DayOfWeek $v *}{$v} => 0
            {* @var List<UUID> $all *}{foreach $all as $v}{$v}{/foreach} => 0
            {* @var java.time.LocalDate $day *}{$day.year} => 0
            {* @var String $v *}{$v} => 1
            {* @var Integer|String $v *}{$v} => 1
            {* @var int $v *}{$v|default:$w} => 1
            {* @var int $v *}{$v|cat:$w} => 1
            {* @var int $v *}{if $a}{$v = $w}{/if}{$v} => 1
            {$v} => 1
            """)
    void aDeclaredTypeThatHoldsNoTextIsNoFinding(String part, int findings) throws IOException {
        assertThat(audit(Map.of(), "part.tpl", part, "a.tpl", "<script>f({include 'part.tpl' v=$n})</script>"))
                .hasSize(findings);
        assertThat(audit(Map.of(), "part.tpl", "<script>" + part, "a.tpl", "")).hasSize(findings);
    }

    @Test
    void whatOneCallerGivesProvesNothing() throws IOException {
        assertThat(audit(Map.of(), "part.tpl", "<script>f({$v})</script>", "a.tpl", "{include 'part.tpl' v=1}"))
                .hasSize(1);
    }

    @Test
    void withoutAutoEscapingTextNeedsItsOwn() throws IOException {
        assertThat(audit(Map.of("escape_html", false), "a.tpl", "{$v|escape}\n{$v}"))
                .singleElement()
                .asString()
                .startsWith("a.tpl:2:2: this value is not safe in HTML text. Write |escape");
    }

    @Test
    void skipsTheTemplatesThatHaveMovedOver() throws IOException {
        assertThat(audit(
                        Map.of("contextual_templates", "new*"), "new.tpl", "<a href={$v}>", "old.tpl", "<a href={$v}>"))
                .singleElement()
                .asString()
                .startsWith("old.tpl");
    }
}
