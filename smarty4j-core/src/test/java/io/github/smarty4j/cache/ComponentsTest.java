package io.github.smarty4j.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Markup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts of pages that are cached by themselves. */
class ComponentsTest {
    private CachedSite site;
    private Smarty smarty;

    public static final class Menus {
        @SmartyFunction(cacheFor = "10m")
        public Markup categories(int parent, Context context) {
            return context.render("categories.tpl", Map.of("parent", parent));
        }

        @SmartyFunction(cacheFor = "10m")
        public String shout(Context context) {
            return context.render("categories.tpl", Map.of()).toString().toUpperCase(Locale.ROOT);
        }

        @SmartyFunction(cacheFor = "10m")
        public String describe(Object value, Context context) {
            return "<" + value + ">";
        }
    }

    @BeforeEach
    void start(@TempDir Path root) throws IOException {
        site = new CachedSite(root).write("categories.tpl", "({$parent}:{run}:{$user})");
        smarty = site.builder().plugins(new Menus()).build();
    }

    private String render(String name, boolean caching, String user) {
        return smarty.createTemplate(name)
                .option("caching", caching)
                .assignNocache("user", user)
                .fetch();
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void runsAPluginOnceForAllPagesAndKeepsItsHoles(boolean firstCached, boolean secondCached) throws IOException {
        site.write("a.tpl", "a{categories parent=3}", "b.tpl", "b{categories parent=3}{categories parent=4}");

        assertThat(render("a.tpl", firstCached, "ada")).isEqualTo("a(3:1:ada)");
        assertThat(render("b.tpl", secondCached, "bob")).isEqualTo("b(3:1:bob)(4:2:bob)");
        assertThat(render("a.tpl", firstCached, "eve")).isEqualTo("a(3:1:eve)");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            {cache}{run}{$user}{/cache} ==> 1ada 1bob 1eve
            {cache}{run}{$x = $user nocache}{include 'categories.tpl' parent=$x}{/cache} ==> 1(ada:2:ada) 1(bob:3:bob) 1(eve:4:eve)
            {cache}{include 'categories.tpl'}{/cache} ==> (:1:ada) (:1:bob) (:1:eve)
            {cache key=$user}{run}{/cache} ==> 1 2 3
            {cache lifetime=0}{run}{/cache} ==> 1 2 3
            {cache}{run}{/cache}{cache}{run}{/cache} ==> 12 12 12
            {cache}{run}{cache key=$user}{run}{/cache}{categories parent=1}{/cache} ==> 12(1:3:ada) 14(1:3:bob) 15(1:3:eve)
            {foreach [1, 2, 1] as $i}{cache key=$i}{run}{$i|cat:$user}{/cache}{/foreach} ==> 11ada22ada11ada 11bob22bob11bob 11eve22eve11eve
            {cache key=['a|b']}{run}{/cache}{$x = 1}{cache}{$x = 2}{/cache}{$x} ==> 11 11 11
            {capture c}{cache}{run}{$user}{/cache}{/capture}{$smarty.capture.c|upper} ==> 1ADA 1BOB 1EVE
            {function f}{$user}{/function}{cache}{run}{f}{/cache} ==> 1ada 1bob 1eve
            {function f}{$user}{/function}{f}{cache}{run}{call f nocache}{/cache} ==> ada1ada bob1bob eve1eve
            {include 'categories.tpl' cache_lifetime=60} ==> (:1:ada) (:1:bob) (:1:eve)
            {include 'categories.tpl' cache_id=$user} ==> (:1:ada) (:2:bob) (:3:eve)
            {include 'categories.tpl' caching assign=x}{$x|upper} ==> (:1:ADA) (:1:BOB) (:1:EVE)
            {describe value=$user} ==> &lt;ada&gt; &lt;bob&gt; &lt;eve&gt;
            """)
    void behavesAlikeOnCachedAndUncachedPages(String template, String expected) throws IOException {
        site.write("page.tpl", template);
        for (List<Boolean> modes : List.of(
                List.of(true, true, true),
                List.of(false, false, false),
                List.of(true, false, true),
                List.of(false, true, false))) {
            smarty.clearAllCache();
            site.runs.set(0);

            String pages = String.join(
                    " ",
                    render("page.tpl", modes.get(0), "ada"),
                    render("page.tpl", modes.get(1), "bob"),
                    render("page.tpl", modes.get(2), "eve"));

            assertThat(pages).as("caching %s", modes).isEqualTo(expected);
        }
    }

    @Test
    void doesNotCacheAPluginThatChangesMarkupWithHoles() throws IOException {
        site.write("page.tpl", "{shout}");

        try (CacheLog log = new CacheLog()) {
            assertThat(render("page.tpl", true, "ada")).endsWith(":ADA)");
            assertThat(render("page.tpl", true, "bob")).endsWith(":BOB)");
            assertThat(log.lines).singleElement().asString().contains("{shout}", "changes markup that holds holes");
        }
    }

    @Test
    void tellsApartAttributesThatHaveTheSameProperties() throws IOException {
        record Shoe(int id) {}
        record Hat(int id) {}
        final class Secretive {
            final int id = site.runs.incrementAndGet();

            @Override
            public String toString() {
                return "no. " + id;
            }
        }
        site.write("page.tpl", "{describe value=$thing}");
        Function<Object, String> describe = thing -> smarty.fetch("page.tpl", Map.of("thing", thing));

        assertThat(describe.apply(new Shoe(1))).contains("Shoe");
        assertThat(describe.apply(new Hat(1))).contains("Hat");
        assertThatThrownBy(() -> describe.apply(new Secretive()))
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining("is cached by its attributes, but one of them");
    }

    @Test
    void isClearedApartFromTheCachedPageAroundIt() throws IOException {
        site.write("page.tpl", "{run} {categories parent=3} {cache key=['menu', 'top']}{run}{/cache}");
        assertThat(render("page.tpl", true, "")).isEqualTo("1 (3:2:) 3");

        assertThat(smarty.clearCache("{categories}")).isOne();
        assertThat(smarty.clearCache(null, "menu")).isOne();

        assertThat(render("page.tpl", true, "")).isEqualTo("1 (3:4:) 5");
    }

    @Test
    void rendersAgainWhenItsTemplateChanges() throws IOException {
        site.write("page.tpl", "{categories parent=3}");
        render("page.tpl", false, "");
        site.write("categories.tpl", "new");

        assertThat(render("page.tpl", false, "")).isEqualTo("new");
    }

    @Test
    void storesNothingForASandboxedAuthorWhomNoCompileIdNames() throws IOException {
        site.write(
                "page.tpl",
                "{cache}{$secret}{/cache}{include 'categories.tpl' parent=$secret cache_id='i' compile_id='x'}");
        Function<String, String> render = secret -> smarty.createTemplate("page.tpl")
                .option("caching", false)
                .option("security", true)
                .assign("secret", secret)
                .fetch();

        assertThat(render.apply("ada")).isEqualTo("ada(ada:1:)");
        assertThat(render.apply("bob")).isEqualTo("bob(bob:2:)");
    }

    @Test
    void keepsATenantFromTheEntriesOfAnotherWhateverIdsItNames() throws IOException {
        site.write(
                "invoice.tpl",
                "{$secret}",
                "page.tpl",
                "{include 'invoice.tpl' cache_id='i' compile_id='ada'} {include 'invoice.tpl' cache_id='i'} {cache key='i'}{$secret}{/cache}");

        for (String tenant : List.of("ada", "bob", "")) {
            String page = smarty.createTemplate("page.tpl")
                    .option("security", true)
                    .compileId(tenant)
                    .assign("secret", "of-" + tenant)
                    .fetch();
            assertThat(page.split(" ")).containsOnly("of-" + tenant);
        }
    }

    @Test
    void aHoleKnowsHowItsTemplateWasIncluded(@TempDir Path folder) throws IOException {
        Smarty smarty = new CachedSite(folder)
                .write("page.tpl", "{$n = 'b.tpl'}{include $n}|{include 'b.tpl'}|{$smarty.template nocache}")
                .write(
                        "b.tpl",
                        "{nocache}{$smarty.template} {include 'c.tpl'}{/nocache}",
                        "c.tpl",
                        "{$smarty.template}")
                .builder()
                .build();
        String uncached = "b.tpl file:c.tpl|file:b.tpl file:c.tpl|page.tpl";

        assertThat(smarty.createTemplate("page.tpl").option("caching", false).fetch())
                .isEqualTo(uncached);
        assertThat(CachedSite.page(smarty)).isEqualTo(uncached);
        assertThat(CachedSite.page(smarty)).isEqualTo(uncached);
    }

    @Test
    void aCachedIncludeKnowsItsNameAsAPlainOneDoes(@TempDir Path folder) throws IOException {
        Smarty smarty = new CachedSite(folder)
                .write("page.tpl", "{$n = 'b.tpl'}{include $n cache_id=1} {include 'b.tpl' cache_id=2}")
                .write("b.tpl", "{$smarty.template}")
                .builder()
                .build();

        assertThat(CachedSite.page(smarty)).isEqualTo("b.tpl file:b.tpl");
        assertThat(CachedSite.page(smarty)).isEqualTo("b.tpl file:b.tpl");
    }
}
