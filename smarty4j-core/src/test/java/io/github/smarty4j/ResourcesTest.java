package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResourcesTest {
    private Site site;

    @BeforeEach
    void createSite(@TempDir Path root) {
        site = new Site(root);
    }

    private Smarty.Builder layered() {
        return site.builder().templateDir(site.path("a"), site.path("b"), site.path("c"));
    }

    @Test
    void searchesDirectoriesInOrderOrByName() {
        site.write("shop/page.tpl", "shop", "admin/page.tpl", "admin", "admin/only.tpl", "only");
        String shop = site.path("shop");
        String admin = site.path("admin");
        Map<String, String> directories = new LinkedHashMap<>();
        directories.put("shop", shop);
        directories.put("admin", admin);
        Smarty smarty = Smarty.builder().templateDir(directories).build();
        assertThat(List.of(
                        "page.tpl",
                        "only.tpl",
                        "[admin]page.tpl",
                        "file:[1]page.tpl",
                        "[0]page.tpl",
                        "[x, admin]page.tpl"))
                .map(name -> smarty.fetch(name, Map.of()))
                .containsExactly("shop", "only", "admin", "admin", "shop", "admin");
        assertThat(smarty.templateExists("[shop]only.tpl")).isFalse();
    }

    @Test
    void continuesInTheNextDirectoryWhenATemplateExtendsItsOwnName() {
        site.write(
                "a/page.tpl", "{extends 'page.tpl'}{block name=c}{$smarty.block.parent}test.{/block}",
                "b/page.tpl", "{extends file='file:page.tpl'}{block name=c}{$smarty.block.parent}the {/block}",
                "c/page.tpl", "{block name=c}This is {/block}",
                "c/last.tpl", "{extends 'last.tpl'}");
        assertThat(layered().build().fetch("page.tpl", Map.of())).isEqualTo("This is the test.");
        assertThat(layered().defaultResourceType("extendsall").build().fetch("page.tpl", Map.of()))
                .isEqualTo("This is the test.");
        assertThatThrownBy(() -> layered().build().fetch("last.tpl", Map.of()))
                .hasMessageContaining("last.tpl:1")
                .hasMessageContaining("no later directory");
    }

    @Test
    void extendsAllWithoutExtendsTags() {
        site.write(
                "a/page.tpl", "{block name=c}{$smarty.block.parent}test.{/block}",
                "b/page.tpl", "{block name=c}{$smarty.block.parent}the {/block}",
                "c/page.tpl", "{block name=c}This is {/block}");
        assertThat(layered().build().fetch("extendsall:page.tpl", Map.of())).isEqualTo("This is the test.");
        assertThat(layered().defaultResourceType("extendsall").build().fetch("page.tpl", Map.of()))
                .isEqualTo("This is the test.");
    }

    @Test
    void keepsExtendsAndIncludeWorkingUnderExtendsAll() {
        site.write(
                "a/page.tpl", "{block main append}+a{/block}",
                "c/page.tpl", "{extends 'layout.tpl'}{block main}{include './logo.tpl'} {include 'logo.tpl'}{/block}",
                "b/layout.tpl", "{block foot}b{/block}",
                "c/layout.tpl", "[{block main}{/block}|{block foot}c{/block}]",
                "a/logo.tpl", "new",
                "c/logo.tpl", "old",
                "a/other.tpl", "{extends 'layout.tpl'}{block main}mine{/block}",
                "c/other.tpl", "unused");
        Smarty smarty = layered().defaultResourceType("extendsall").build();
        assertThat(smarty.fetch("page.tpl", Map.of())).isEqualTo("[old new+a|b]");
        assertThat(smarty.fetch("other.tpl", Map.of())).isEqualTo("[mine|b]");
    }

    @Test
    void choosesAThemeForEachRender() {
        site.write(
                "templates/page.tpl", "{include 'logo.tpl'}:{block body}shared{/block}",
                "templates/logo.tpl", "plain",
                "themes/dark/logo.tpl", "dark",
                "themes/dark/private.tpl", "private",
                "themes/light/page.tpl", "{extends 'page.tpl'}{block body}light {include '[0]logo.tpl'}{/block}",
                "themes/light/spy.tpl", "{include '../dark/private.tpl'}");
        Smarty smarty = site.builder().build();
        String directory = site.path("themes/dark");
        Theme dark = Theme.of("dark", directory);
        Theme light = Theme.of("light", site.path("themes/light"));
        for (int round = 0; round < 2; round++) {
            String page = smarty.createTemplate("page.tpl").theme(dark).fetch();
            assertThat(page).isEqualTo("dark:shared");
            assertThat(smarty.createTemplate("page.tpl").theme(light).fetch()).isEqualTo("plain:light plain");
            assertThat(smarty.fetch("page.tpl", Map.of())).isEqualTo("plain:shared");
            assertThat(smarty.createTemplate("private.tpl").theme(dark).fetch()).isEqualTo("private");
            assertThat(smarty.createTemplate("private.tpl").theme(light).exists())
                    .isFalse();
            assertThat(smarty.createTemplate("private.tpl")
                            .theme(Theme.of("dark", site.path("themes/light")))
                            .exists())
                    .isFalse();
            assertThat(smarty.templateExists("[dark]private.tpl")).isFalse();
            assertThatThrownBy(
                            () -> smarty.createTemplate("spy.tpl").theme(light).fetch())
                    .hasMessageContaining("no name may lead out");
        }
    }

    @Test
    void readsTemplatesAndConfigFilesFromACustomResource() throws InterruptedException {
        Map<String, String> rows = new ConcurrentHashMap<>();
        rows.put("home", "\uFEFF{config_load 'db:site'}{#title#}\r\n{include 'db:foot'}");
        rows.put("site", "title = Shop");
        rows.put("foot", "one");
        Smarty smarty = Smarty.builder().resource("db", rows::get).build();
        String page = smarty.fetch("db:home", Map.of());
        assertThat(page).isEqualTo("Shop\none");
        rows.putAll(Map.of("foot", "two", "site", "title = Store"));
        Site.awaitOutput(() -> smarty.fetch("db:home", Map.of()), "Store\ntwo");
        assertThatThrownBy(() -> smarty.fetch("db:away", Map.of()))
                .hasMessageContaining("the resource 'db' does not have it");
    }

    @Test
    void usesTheDefaultResourceForPlainNames() {
        site.write("templates/a.tpl", "file");
        Map<String, String> rows =
                Map.of("a.tpl", "{config_load 'a.conf'}{#a#} {include 'file:a.tpl'}", "a.conf", "a = row");
        Smarty smarty = site.builder()
                .resource("db", rows::get)
                .defaultResourceType("db")
                .defaultConfigType("db")
                .build();
        assertThat(smarty.fetch("a.tpl", Map.of())).isEqualTo("row file");
        assertThatThrownBy(() -> site.builder().defaultResourceType("db").build())
                .hasMessageContaining("'default_resource_type' names the resource 'db'");
    }

    @Test
    void reportsAResourceThatFailsWithItsCause() {
        Smarty smarty = Smarty.builder()
                .resource("db", name -> {
                    throw new IOException("connection lost");
                })
                .build();
        assertThatThrownBy(() -> smarty.fetch("db:home", Map.of()))
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining("'db:home'")
                .hasRootCauseMessage("connection lost");
    }

    @Test
    void asksFallbacksOnlyForWhatIsMissing() {
        site.write("templates/a.tpl", "{config_load 'site.conf'}{#title#} {include 'widgets/cart.tpl'}");
        Smarty smarty = site.builder()
                .templateFallback(name -> name.startsWith("widgets/") ? "<!-- no such widget -->" : null)
                .configFallback(name -> "title = Untitled")
                .build();
        assertThat(smarty.fetch("a.tpl", Map.of())).isEqualTo("Untitled <!-- no such widget -->");
        assertThat(smarty.templateExists("b.tpl")).isFalse();
    }

    @Test
    void decodesStringResources() {
        assertThat(List.of(
                        "string:{1+1}",
                        "eval:a:b",
                        "string:base64:ezErMn3DqQ==",
                        "eval:base64:Y W!I",
                        "string:urlencode:a+%7B1%7D%C3%A9%zz%"))
                .map(site::fetch)
                .containsExactly("2", "a:b", "3é", "ab", "a 1é%zz%");
    }

    @Test
    void boundsTheLengthOfAnExtendsName() {
        site.write("templates/a.tpl", "a");
        assertThatThrownBy(() -> site.fetch("extends:" + "a.tpl|".repeat(100_000) + "a.tpl"))
                .hasMessageContaining("max_call_depth");
    }

    @Test
    void checksTemplatesThatAnEarlierDirectoryHides() {
        site.write("a/page.tpl", "fine", "b/page.tpl", "{if}");
        assertThat(layered().build().compileAll(".tpl")).hasSize(1);
    }
}
