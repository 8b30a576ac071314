package io.github.smarty4j.escaping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Trusted;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bytes that each place gives. */
class PlacesTest {
    /** A record is an object in a script. */
    public record Point(int x, String label) {}

    private static final Map<String, Object> VARIABLES = Map.ofEntries(
            Map.entry("name", "O'Neil & <Co>"),
            Map.entry("bad", "javascript:go()"),
            Map.entry("link", "https://example.org/a?b=1&c=2"),
            Map.entry("empty", ""),
            Map.entry("n", 2),
            Map.entry("list", List.of(1, "a")),
            Map.entry("point", new Point(1, "</p>")),
            Map.entry("html", Markup.of("<b id=\"x\">a &amp; b</b>")),
            Map.entry("appUrl", Trusted.url("app://open")),
            Map.entry("code", Trusted.script("go('x')")),
            Map.entry("css", Trusted.style("top: 0")));

    @TempDir
    Path root;

    private String render(String template) {
        return new Pages(root).builder().build().fetch("string:" + template, VARIABLES);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '~', textBlock = """
            <p title="{$name}">{$name} ==> <p title="O&#039;Neil &amp; &lt;Co&gt;">O&#039;Neil &amp; &lt;Co&gt;
            <!-- {"it's 1 > 0"} --> ==> <!-- it's 1 > 0 -->
            <td width={$n} class={$empty} id={"a b"}> ==> <td width=2 class="" id=a&#32;b>
            <td width={$n}% class={$empty}{$empty} id=x> ==> <td width=2% class="" id=x>
            <h{$n} id=x></h{$n}> ==> <h2 id=x></h2>
            <{'div'}></{'div'}><{'script'}> ==> <div></div><span>
            <input {'checked'} {'onfocus'}> ==> <input checked >
            <option{' selected="selected"'}> ==> <option selected="selected">
            <input {'checked'}{'disabled'}> ==> <input checked disabled>
            <p data-{'id'}="{$n}" on{'click'}="{$n}"> ==> <p data-id="2" data-blocked="2">
            <a href="{$link}"> ==> <a href="https://example.org/a?b=1&amp;c=2">
            <a href="{$empty}{$link}"> ==> <a href="https://example.org/a?b=1&amp;c=2">
            <a href="{$bad}"><a href="{'TEL:1'}"> ==> <a href="about:invalid#blocked"><a href="TEL:1">
            <a href="{'https'}://{'example.org'}/{'a:b/c'}"> ==> <a href="https://example.org/a:b/c">
            <a href="http{'s'}://x"> ==> <a href="https://x">
            <a href="/{'/example.org'}"> ==> <a href="/%2Fexample.org">
            <a href="?a={$name}#{'b c'}"> ==> <a href="?a=O%27Neil%20%26%20%3CCo%3E#b%20c">
            {$q = 'a b'|escape:'url'}<a href="?q={$q}"> ==> <a href="?q=a%20b">
            {$s = "&amp;q[]=$name&e={$name|escape:'url'}"}<a href="?a=1{$s}"> ==> <a href="?a=1&amp;q[]=O%27Neil%20%26%20%3CCo%3E&amp;e=O%27Neil%20%26%20%3CCo%3E">
            {$s = '&q='|cat:$link}{$s == "&q=$link"}{$s|strlen}<script>f({$s}) ==> 132<script>f("\\u0026q=https://example.org/a?b=1\\u0026c=2")
            <a href="?a=1{$n ? '&all=1' : ''}{'&q='|cat:'&':$bad}"> ==> <a href="?a=1&amp;all=1&amp;q=&amp;javascript%3Ago%28%29">
            {$s = "$link&d=3"}<a href="?to={$s}{'&d=3'|trim}"> ==> <a href="?to=https%3A%2F%2Fexample.org%2Fa%3Fb%3D1%26c%3D2%26d%3D3%26d%3D3">
            {same}f('{$name|escape:'javascript'}', {$name}){/same} ==> f('O\\u0027Neil \\u0026 \\u003CCo\\u003E', O&#039;Neil &amp; &lt;Co&gt;)
            <script>document.{'cart'}.submit(a.{$bad}, 1.{$n}, ...{$list}); function {'go'}() ==> <script>document.cart.submit(a._, 1.2, ...[1,"a"]); function go()
            <script>window.{'eval'}(1); a.{'innerHTML'} = 1; a.{'b'} ||= 1 ==> <script>window."eval"(1); a."innerHTML" = 1; a."b" ||= 1
            <input {'checked '}title="a" {'onfocus '}id="b" {'x '}onblur="c"> ==> <input checked title="a" id="b" data-blocked="c">
            {$s = "&q={$name|upper}"}<a href="?a=1{$s}"> ==> <a href="?a=1&amp;q=O%27NEIL%20%26%20%3CCO%3E">
            {$s = "{'a b'|escape:'url'}"}<a href="?q={$s}" onclick="f('{"{$name|escape:'javascript'}"}')"> ==> <a href="?q=a%20b" onclick="f('O\\u0027Neil \\u0026 \\u003CCo\\u003E')">
            {$s = "<b>{$name|upper}</b>"}{$s nofilter} ==> <b>O&#039;NEIL &amp; &lt;CO&gt;</b>
            <img srcset="{'a.png 1x, b.png 2x'}, {$bad} 3x"> ==> <img srcset="a.png 1x, b.png 2x, about:invalid#blocked 3x">
            <img src="data:image/png;base64,{'ab+/='}"> ==> <img src="data:image/png;base64,ab+/=">
            <a href="data:text/html,{$name}"> ==> <a href="data:text/html,">
            <meta http-equiv=refresh content="{$n}; url={$bad}"> ==> <meta http-equiv=refresh content="2; url=about:invalid#blocked">
            <meta content="{"0;url=$bad"}" http-equiv=refresh> ==> <meta content="about:invalid#blocked" http-equiv=refresh>
            <meta http-equiv=refresh content="0;URL={$link}"> ==> <meta http-equiv=refresh content="0;URL=https://example.org/a?b=1&amp;c=2">
            <meta name=description content="{'Note: a/b?'} {'c d'}"> ==> <meta name=description content="Note: a/b? c d">
            <meta content="{'Note: 1'}" property="og:title"> ==> <meta content="Note: 1" property="og:title">
            <base href="{$bad}"><object data="{$bad}"> ==> <base href="about:invalid#blocked"><object data="about:invalid#blocked">
            <svg><set to="{$bad}"/></svg> ==> <svg><set to="about:invalid#blocked"/></svg>
            <script>f({$n}, {$list}, {$point}, {$none}, {$n > 1})</script> ==> <script>f(2, [1,"a"], {"x":1,"label":"\\u003C/p\\u003E"}, null, true)</script>
            <script>var {'cart'} = row_{$n} + a{'lert'};</script> ==> <script>var cart = row_2 + a_;</script>
            <script>f({counter}, {math equation="1+1"})</script> ==> <script>f(1, 2)</script>
            <b x-data="{['a' => 1]}" @click="f('{"'"}')" hx-get="{$bad}"> ==> <b x-data="{&quot;a&quot;:1}" @click="f('\\u0027')" hx-get="about:invalid#blocked">
            <b style="color: {'rgb(1, 2, 3)'}; top: {-1}px; font: {'"A B", serif'}"> ==> <b style="color: rgb(1, 2, 3); top: -1px; font: &quot;A B&quot;, serif">
            <b style="{'display: none;'}"><b style="{'top: 0'}"> ==> <b style="display: none;"><b style="blocked">
            <b style="background: url({$bad})"> ==> <b style="background: url(about:invalid#blocked)">
            <a href="{$appUrl}/x" onclick="{$code}" style="{$css}"> ==> <a href="app://open/x" onclick="go(&#039;x&#039;)" style="top: 0">
            <a href="{$appUrl}{$n}"> ==> <a href="app://open2">
            <a href="{$code|cat:':'}" onclick="{$appUrl}">{$code} ==> <a href="go(&#039;x&#039;):" onclick="&quot;app://open&quot;">go(&#039;x&#039;)
            <p title="{$html}">{$html} ==> <p title="&lt;b id=&quot;x&quot;&gt;a &amp; b&lt;/b&gt;"><b id="x">a &amp; b</b>
            <a href="{$bad nofilter}" onclick="{$bad|raw}"> ==> <a href="javascript:go()" onclick="javascript:go()">
            <a onclick="{$n ? $bad|raw : $name}"> ==> <a onclick="javascript:go()">
            {capture c}<b>{$name}</b>{/capture}{$smarty.capture.c} ==> <b>O&#039;Neil &amp; &lt;Co&gt;</b>
            <input value={$n}/><input value={$empty}/> ==> <input value=2 /><input value="" />
            {capture assign=c}{$name}{/capture}<script>f('{$c}') ==> <script>f('O\\u0027Neil \\u0026 \\u003CCo\\u003E')
            {capture assign=c}<b>{'<'}{/capture}<script>f('{$c}') ==> <script>f('\\u003Cb\\u003E\\u0026lt;')
            {capture assign=c}<b>{/capture}{$c|escape} ==> &lt;b&gt;
            {capture assign=c}{$name nofilter}{/capture}{$c} ==> O&#039;Neil &amp; &lt;Co&gt;
            {if $n}<a href="x"{else}<b{/if} title="{$n}"> ==> <a href="x" title="2">
            {if $n}<script>{/if}{if $n}f({'a'})</script>{else}{'a'}{/if}{'a'} ==> <script>f("a")</script>a
            {function open}<a href="{/function}{open}{$bad}"> ==> <a href="about:invalid#blocked">
            {foreach $list as $i}<a href="{if $i@last}{$bad}">{break}{/if}">{/foreach}{$bad} ==> <a href=""><a href="about:invalid#blocked">javascript:go()
            <script>{eval var='f({$name|count_words}, {$bad})'}</script> ==> <script>f(2, "javascript:go()")</script>
            {html_options name=a options=[] onchange="f('$name', $n)" onblur=$name} ==> <select name="a" onchange="f('O\\u0027Neil \\u0026 \\u003CCo\\u003E', 2)" onblur=""></select>
            <p title="{"$html"}{$html|trim}{$html|cat:''}{$html|default:1}{$html|truncate:99}" id="{$html|strip}"> ==> <p title="&lt;b id=&quot;x&quot;&gt;a &amp;amp; b&lt;/b&gt;&lt;b id=&quot;x&quot;&gt;a &amp;amp; b&lt;/b&gt;&lt;b id=&quot;x&quot;&gt;a &amp;amp; b&lt;/b&gt;&lt;b id=&quot;x&quot;&gt;a &amp; b&lt;/b&gt;&lt;b id=&quot;x&quot;&gt;a &amp;amp; b&lt;/b&gt;" id="&lt;b id=&quot;x&quot;&gt;a &amp;amp; b&lt;/b&gt;">
            {params $bad, $n}<a {attrs href=$bad onclick=$bad onblur="f()" title=$n}> ==> <a href="about:invalid#blocked" onclick="" onblur="f()" title="2">
            """)
    void prints(String template, String expected) {
        assertThat(render(template).replace("\n", "")).isEqualTo(expected);
    }

    @Test
    void aPrintWhosePlaceDependsOnThePathIsRefusedWithBothPlaces() {
        assertThatThrownBy(() -> render("<p>\n{if $none}<script>{/if}\n{$name}"))
                .isInstanceOfSatisfying(
                        TemplateSyntaxException.class,
                        e -> assertThat(e.getLocation().line()).isEqualTo(3))
                .hasMessageContainingAll("script code", "HTML text", "the tag at 2:2", "Print it in each branch");
    }

    @Test
    void soIsOneWhoseAttributeDoes() {
        assertThatThrownBy(() -> render("<a {if $n}href{else}title{/if}='{$name}'>"))
                .hasMessageContainingAll("the start of a URL", "an attribute's value", "the tag at 1:5");
    }

    @Test
    void aConditionThatMayHaveChangedTellsNothing() {
        assertThatThrownBy(() -> render("{if $n}<script>{/if}{$n = 0}{if $n}</script>{/if}{$name}"))
                .isInstanceOf(TemplateSyntaxException.class);
    }

    @Test
    void aValueThatJsonCannotHoldIsNull() {
        List<Object> cycle = new ArrayList<>();
        cycle.add(cycle);
        assertThat(new Pages(root)
                        .builder()
                        .build()
                        .fetch("string:<script>f({$a}, {$b})", Map.of("a", cycle, "b", Double.NaN)))
                .isEqualTo("<script>f(null, 0)");
    }

    @Test
    void aSandboxedTemplateIsEscapedAlike() {
        Smarty smarty = new Pages(root)
                .builder()
                .option("security", Map.of("allowed_modifiers", List.of("escape")))
                .build();
        assertThat(smarty.fetch("string:<script>f('{$name|escape:'javascript'}')", VARIABLES))
                .isEqualTo("<script>f('O\\u0027Neil \\u0026 \\u003CCo\\u003E')");
    }

    @Test
    void theSchemesAreAnOption() {
        Smarty smarty =
                new Pages(root).builder().option("url_schemes", "FTP, sms").build();
        assertThat(smarty.fetch("string:<a href={'ftp://x'}><a href={$link}>", VARIABLES))
                .isEqualTo("<a href=ftp://x><a href=about:invalid#blocked>");
    }

    @Test
    void aBlockPluginMayBeSaidToHoldAScript() {
        Smarty smarty =
                new Pages(root).builder().option("script_blocks", "same").build();
        assertThat(smarty.fetch("string:{same}if (a<b) f({$bad}){/same}{$bad}", VARIABLES))
                .isEqualTo("if (a<b) f(\"javascript:go()\")javascript:go()");
    }

    @Test
    void variableFiltersRunBeforeEscaping() {
        Smarty smarty = new Pages(root)
                .builder()
                .variableFilter("quote", (value, context) -> value + "'")
                .build();
        assertThat(smarty.fetch("string:{$n}<script>{$n}", VARIABLES)).isEqualTo("2&#039;<script>\"2\\u0027\"");
    }

    @Test
    void loopsThatNeverSettleEndInAnErrorAndSoon() {
        String nested = "{foreach $list as $i}`${ ".repeat(40) + "{$name}" + "{/foreach}".repeat(40);
        assertThatThrownBy(() -> render("<script>" + nested)).hasMessageContaining("too many ways");
    }
}
