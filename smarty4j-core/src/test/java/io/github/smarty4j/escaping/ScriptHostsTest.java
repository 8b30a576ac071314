package io.github.smarty4j.escaping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.value.Trusted;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a value may make a page take its code from. The pages are only printed, never loaded. */
class ScriptHostsTest {
    private static final String BLOCKED = "about:invalid#blocked";

    @TempDir
    Path root;

    private Smarty.Builder builder() {
        return new Pages(root)
                .write("v.tpl", "{$v}")
                .builder()
                .function("asset", (params, context) -> "https://assets.test/" + params.get("name"));
    }

    private static String render(Smarty.Builder builder, String template, Object value) {
        return builder.build()
                .createTemplate("string:" + template)
                .request(group -> Map.of("SERVER_NAME", "shop.test"))
                .assign("v", value)
                .fetch();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " <= ", quoteCharacter = '~', textBlock = """
            <script src="{$v}"></script> <= /js/app.js?v=1
            <script src={$v}></script> <= js/app.js
            <base href="{$v}"> <= https://Shop.test:8443/
            <script src="{$v}/app.js"></script> <= https://cdn.test
            <script src="{$v}js/{$none}"></script> <= //cdn.test/
            <script src="https://{$v}/app.js"></script> <= cdn.test
            <script src="https://cdn.test/{$v}"></script> <= /app.js
            <script src="{if $v}https://cdn.test{/if}{$v}"></script> <= /app.js
            <script src="{$none|default:'https://cdn.test/app.js'}"></script> <= x
            <script src="{asset name='app.js'}"></script> <= x
            <script src="{$v nofilter}"></script> <= https://cdn.test/app.js
            <link rel="canonical" href="{$v}"><link rel=stylesheet> <= https://other.test/
            <img src="{$v}"><iframe src="{$v}"></iframe> <= https://other.test/
            """)
    void printsWhatHtmlModeDoes(String template, String value) {
        assertThat(render(builder(), template, value))
                .isEqualTo(render(builder().escapeMode("html"), template, value));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " <= ", quoteCharacter = '~', textBlock = """
            <script src="{$v}"></script> <= https://other.test/a.js
            <script src='{$v}?v=1'></script> <= //other.test/a.js
            <script src={$v}></script> <= \\/other.test/a.js
            <script src={$none}{$v} async></script> <= https:other.test/a.js
            <script src=" {$v}.js"></script> <= ~ /\t/other.test/a~
            <script src="{$v}"></script> <= https://shop.test@other.test/a.js
            <script src="{$v}"></script> <= https://shop.test.other.test/a.js
            <script src="{$none}/{$v}"></script> <= /other.test/a.js
            <script src="https://{$v}"></script> <= other.test/a.js
            <script src=https://{$v}></script> <= other.test/a.js
            <script src="https://cdn.test{$v}/a.js"></script> <= .other.test
            <script src="{include 'v.tpl'}"></script> <= //other.test/a.js
            <script {if $v}src="{$v|escape}"{/if}></script> <= //other.test/a.js
            {params $v}<script {attrs src=$v}></script> <= //other.test/a.js
            <svg><script href="{$v}"></script></svg> <= //other.test/a.js
            <iframe srcdoc="<script src='{$v}'></script>"></iframe> <= //other.test/a.js
            <base href="{$v}/"> <= //other.test
            <link href="{$v}" rel="stylesheet"> <= //other.test/a.css
            <link rel="{$none}" href="{$v}"> <= //other.test/a.css
            """)
    void blocksAnotherHost(String template, String value) {
        assertThat(render(builder(), template, value)).contains(BLOCKED).doesNotContain("other.test");
    }

    @ParameterizedTest
    @CsvSource({"https://cdn.test, true", "//a.b.static.test, true", "//shop.test, true", "//mystatic.test, false"})
    void theListHoldsForABaseAddressToo(String base, boolean allowed) {
        String page = render(builder().scriptHosts("CDN.test", "*.static.test"), "<script src='{$v}/a.js'>", base);
        assertThat(page).isEqualTo("<script src='" + (allowed ? base + "/a.js" : BLOCKED) + "'>");
    }

    @Test
    void withoutARequestOnlyTheListTellsHostsApart() {
        String template = "string:<base href='{$v}'>";
        Map<String, String> site = Map.of("v", "https://site.test/");
        assertThat(builder().build().fetch(template, site)).contains("https://site.test/");
        assertThat(builder().scriptHosts("shop.test").build().fetch(template, site))
                .contains(BLOCKED);
    }

    @Test
    void aTrustedUrlMayNameAnyHost() {
        assertThat(render(builder(), "<script src='{$v}{'/a.js'}'>", Trusted.url("//cdn.test")))
                .isEqualTo("<script src='//cdn.test/a.js'>");
    }

    @Test
    void aHoleInACachedPageIsCheckedEachTime() {
        Smarty smarty =
                builder().scriptHosts("shop.test").option("caching", true).build();
        for (String url : new String[] {"/a.js", "//other.test/a.js", "/b.js"}) {
            assertThat(smarty.createTemplate("string:<script src='{$v}'>")
                            .assignNocache("v", url)
                            .fetch())
                    .isEqualTo("<script src='" + (url.startsWith("//") ? BLOCKED : url) + "'>");
        }
    }

    @Test
    void theListTakesOnlyHosts() {
        assertThatThrownBy(() -> builder().scriptHosts("https://cdn.test/").build())
                .hasMessageContainingAll("script_hosts", "without schemes");
    }
}
