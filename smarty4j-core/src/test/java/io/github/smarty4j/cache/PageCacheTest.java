package io.github.smarty4j.cache;

import static io.github.smarty4j.cache.CachedSite.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Page;
import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Template;
import io.github.smarty4j.Theme;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When a page is served from the cache, and when it is rendered again. */
class PageCacheTest {
    @TempDir
    Path root;

    private CachedSite site;
    private Smarty smarty;

    @BeforeEach
    void start() throws IOException {
        site = new CachedSite(root).write("page.tpl", "{run}", "other.tpl", "{run}");
        smarty = site.builder().build();
    }

    private Template template() {
        return smarty.createTemplate("page.tpl");
    }

    @Test
    void cachesNothingByDefault() {
        smarty = site.builder().option("caching", false).build();

        assertThat(List.of(page(smarty), page(smarty))).containsExactly("1", "2");
        assertThat(template().isCached()).isFalse();
        assertThat(site.events).isEmpty();
    }

    @Test
    void cachesOneRenderOfAnEngineThatCachesNoOthers() {
        smarty = site.builder().option("caching", false).build();

        assertThat(List.of(
                        template().option("caching", true).fetch(),
                        page(smarty),
                        template().option("caching", true).fetch()))
                .containsExactly("1", "2", "1");
        assertThat(site.events).containsExactly("miss page.tpl", "hit page.tpl");
    }

    @ParameterizedTest
    @CsvSource({
        "current, 1h, 1h, 1",
        "current, 1h, 1ms, 2",
        "current, 1ms, 1h, 1",
        "current, 1ms, -1, 1",
        "current, 1h, 0, 2",
        "current, 0, 1h, 2",
        "saved, 1h, 1ms, 1",
        "saved, 1ms, 1h, 2",
        "saved, -1, 1ms, 1",
        "saved, 0, 1h, 2",
        "saved, 1h, 0, 1"
    })
    void measuresAgeByTheCurrentOrTheSavedLifetime(String mode, String first, String second, String expected)
            throws InterruptedException {
        template().option("caching", mode).option("cache_lifetime", first).fetch();
        Thread.sleep(5);

        assertThat(template()
                        .option("caching", mode)
                        .option("cache_lifetime", second)
                        .fetch())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"force_cache", "force_compile"})
    void rendersAndStoresAgainWhenForced(String option) {
        page(smarty);

        assertThat(template().option(option, true).isCached()).isFalse();
        assertThat(List.of(template().option(option, true).fetch(), page(smarty)))
                .containsExactly("2", "2");
    }

    @Test
    void cachesOnlyRendersWithAnIdIfThatIsRequired() {
        smarty = site.builder().option("cache_requires_id", true).build();

        assertThat(List.of(
                        page(smarty),
                        page(smarty),
                        template().cacheId("a").fetch(),
                        template().cacheId("a").fetch()))
                .containsExactly("1", "2", "3", "3");
    }

    @Test
    void takesNoIdOfTheWholeEngineForARequiredOne() {
        smarty = site.builder()
                .options(Map.of("cache_requires_id", true, "cache_id", "shop"))
                .build();

        assertThat(List.of(page(smarty), page(smarty))).containsExactly("1", "2");
    }

    @Test
    void keepsApartPagesThatDifferInAnySetting() throws IOException {
        site.write("page.tpl", "{block b}{run}{/block}", "dark/unused.tpl", "", "light/unused.tpl", "");
        smarty =
                site.builder().variableFilter("same", (value, context) -> value).build();
        List<Consumer<Template>> settings = List.of(
                template -> {},
                template -> template.cacheId("a"),
                template -> template.cacheId("a|b"),
                template -> template.compileId("a"),
                template -> template.locale(Locale.JAPAN),
                template -> template.timeZone(ZoneId.of("Pacific/Chatham")),
                template ->
                        template.theme(Theme.of("theme", root.resolve("dark").toString())),
                template ->
                        template.theme(Theme.of("theme", root.resolve("light").toString())),
                template -> template.option("security", SecurityPolicy.defaults()),
                template -> template.option("security", SecurityPolicy.of(Map.of("disabled_tags", "eval"))),
                template -> template.filter("same", false),
                template -> template.block("b"));

        for (int round = 0; round < 2; round++) {
            for (int i = 0; i < settings.size(); i++) {
                Template template = template();
                settings.get(i).accept(template);
                assertThat(template.fetch()).isEqualTo(Integer.toString(i + 1));
            }
        }
    }

    @Test
    void servesThePageThatIsCachedPromisedEvenIfItIsClearedMeanwhile() {
        assertThat(template().isCached()).isFalse();
        page(smarty);
        Template template = template();

        assertThat(template.isCached()).isTrue();
        smarty.clearAllCache();

        assertThat(template.fetch()).isEqualTo("1");
        assertThat(template().isCached()).isFalse();
    }

    @Test
    void letsTheCallerSkipWhatOnlyTheCachedPartReads() throws IOException {
        site.write("shoes.tpl", "{$products} for {$user}");
        Supplier<String> catalogue = () -> "boots" + site.runs.incrementAndGet();

        for (String user : List.of("Ada", "Bob")) {
            Template page =
                    smarty.createTemplate("shoes.tpl").cacheId("shop|shoes|1").assignNocache("user", user);
            if (!page.isCached()) {
                page.assign("products", catalogue.get());
            }
            String html = page.fetch();

            assertThat(html).isEqualTo("boots1 for " + user);
        }
        assertThat(site.runs).hasValue(1);
    }

    @Test
    void forgetsWhatIsCachedFoundWhenTheIdChanges() {
        template().cacheId("ada").fetch();
        Template template = template().cacheId("ada");

        assertThat(template.isCached()).isTrue();
        assertThat(template.cacheId("bob").fetch()).isEqualTo("2");
    }

    @Test
    void callsNoSupplierOnAHitUnlessAHoleReadsIt() throws IOException {
        site.write("page.tpl", "{$stored}{$both}{$both nocache}");
        List<String> called = new ArrayList<>();
        Function<String, Supplier<Boolean>> noting = name -> () -> called.add(name);
        Map<String, ?> model = Map.of("stored", noting.apply("stored"), "both", noting.apply("both"));

        smarty.fetch("page.tpl", model);
        smarty.fetch("page.tpl", model);

        assertThat(called).containsExactly("stored", "both", "both");
    }

    @Test
    void clearsByTemplateIdGroupCompileIdAgeOrAll() {
        for (String id : List.of("shop|shoes|1", "shop|shoes|2", "shop|hats", "blog", "news")) {
            template().cacheId(id).fetch();
            smarty.createTemplate("other.tpl").cacheId(id).fetch();
        }
        template().compileId("dark").fetch();

        assertThat(smarty.clearCache(CacheSelection.ALL.olderThan(Duration.ofHours(1))))
                .isZero();
        assertThat(smarty.clearCache("page.tpl", "shop|shoes")).isEqualTo(2);
        assertThat(smarty.clearCache(null, "shop")).isEqualTo(4);
        assertThat(smarty.clearCache(CacheSelection.ALL.withCompileId("dark"))).isOne();
        assertThat(smarty.clearCache("other.tpl")).isEqualTo(2);
        assertThat(template().cacheId("blog").isCached()).isTrue();
        assertThat(smarty.clearAllCache()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"page.tpl", "file:page.tpl", "string:{run}", "extends:other.tpl|page.tpl"})
    void clearsATemplateByTheNameThatRenderedIt(String name) {
        smarty.fetch(name, Map.of());

        assertThat(smarty.clearCache(name)).isOne();
    }

    @Test
    void doesNotStoreAPageThatWasClearedWhileItWasRendered() throws IOException {
        site.write("page.tpl", "{run}{$change}");
        Supplier<Integer> change = () -> smarty.clearCache("page.tpl");

        smarty.fetch("page.tpl", Map.of("change", change));

        assertThat(page(smarty)).isEqualTo("2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"page.tpl", "layout.tpl", "parts/a.tpl", "parts/b.tpl", "part.tpl", "site.conf"})
    void rendersAgainWhenAnyFileThatThePageUsedChanges(String changed) throws IOException {
        site.write(
                "page.tpl",
                "{extends 'layout.tpl'}{block b}{include 'parts/a.tpl'}{include \"par{'t'}.tpl\"}{/block}",
                "layout.tpl",
                "{config_load 'site.conf'}{run}{block b}{/block}",
                "parts/a.tpl",
                "{include './b.tpl'}",
                "parts/b.tpl",
                "",
                "part.tpl",
                "",
                "site.conf",
                "a = 1");
        assertThat(List.of(page(smarty), page(smarty))).containsExactly("1", "1");

        site.write(
                changed, Files.readString(root.resolve(changed)) + (changed.endsWith(".tpl") ? "{* edited *}" : "0"));

        assertThat(List.of(page(smarty), page(smarty))).containsExactly("2", "2");
    }

    @Test
    void reportsAnIncludeThatHasGone() throws IOException {
        site.write("page.tpl", "{include 'other.tpl'}");
        page(smarty);
        Files.delete(root.resolve("other.tpl"));

        assertThatThrownBy(() -> page(smarty))
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining("page.tpl:1:")
                .hasMessageContaining("'other.tpl' not found");
    }

    @ParameterizedTest
    @CsvSource({"on, new 2, new 3", "cachemiss, 1, new 2", "off, 1, 2"})
    void looksForChangesAsCompileCheckSays(String check, String onAHit, String onAMiss) throws IOException {
        smarty = site.builder().option("compile_check", check).build();
        page(smarty);
        site.write("page.tpl", "new {run}");

        assertThat(page(smarty)).isEqualTo(onAHit);
        smarty.clearAllCache();
        assertThat(page(smarty)).isEqualTo(onAMiss);
    }

    @Test
    void storesNothingOfAPageThatFails() throws IOException {
        site.write("page.tpl", "{run}{1 / $divisor}");

        assertThatThrownBy(() -> template().assign("divisor", 0).fetch()).isInstanceOf(SmartyException.class);
        assertThat(template().assign("divisor", 1).fetch()).isEqualTo("21");
    }

    @Test
    void placesTheFailureOfAHoleOnAHit() throws IOException {
        site.write("page.tpl", "{include 'other.tpl'}", "other.tpl", "\n{1 / $divisor nocache}");
        template().assign("divisor", 1).fetch();

        assertThatThrownBy(() -> template().assign("divisor", 0).fetch())
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining("other.tpl:2:");
    }

    @Test
    void cachesAFragmentWithItsHoles() throws IOException {
        site.write("page.tpl", "{$n}{$x = $n}{block a}lost{$n}{/block}{block b}{run}{$n}{$x}{/block}{$n}");

        assertThat(template().block("b").assignNocache("n", "a").fetch()).isEqualTo("1aa");
        assertThat(template().block("b").assignNocache("n", "b").fetch()).isEqualTo("1bb");
    }

    @Test
    void wrapsACachedPageInAFreshLayoutWithItsSlots() throws IOException {
        site.write(
                "page.tpl",
                "{capture title}{run}{/capture}{capture user}{$n}{/capture}{run}{$n}",
                "layout.tpl",
                "{$slots.title} {$slots.user} {$content} {run}");

        assertThat(template().layout("layout.tpl").assignNocache("n", "a").fetch())
                .isEqualTo("1 a 2a 3");
        assertThat(template().layout("layout.tpl").assignNocache("n", "b").fetch())
                .isEqualTo("1 b 2b 4");
    }

    @Test
    void filtersThePageWithItsHolesFilled() throws IOException {
        site.write("page.tpl", "x{run}{$n}");
        smarty = site.builder()
                .outputFilter("upper", (text, context) -> text.toUpperCase(Locale.ROOT))
                .build();

        assertThat(template().assignNocache("n", "a").fetch()).isEqualTo("X1A");
        assertThat(template().assignNocache("n", "b").fetch()).isEqualTo("X1B");
    }

    @Test
    void leavesTheOuterPageAloneWhenAPluginRendersAnother() throws IOException {
        site.write("page.tpl", "{run}{inner}{$n}", "other.tpl", "[{run}{$n nocache}]");
        smarty = site.builder()
                .function(
                        "inner",
                        (params, context) -> smarty.createTemplate("other.tpl")
                                .cacheId("inner")
                                .assign("n", "x")
                                .fetch())
                .build();

        assertThat(template().assignNocache("n", "a").fetch()).isEqualTo("1[2x]a");
        assertThat(template().assignNocache("n", "b").fetch()).isEqualTo("1[2x]b");
        assertThat(smarty.createTemplate("other.tpl")
                        .cacheId("inner")
                        .assign("n", "y")
                        .fetch())
                .isEqualTo("[2y]");
    }

    @Test
    void givesLengthAndBytesAndValidatorsOnlyWithoutHoles() throws IOException {
        site.write("page.tpl", "é{$n}é{$empty nocache}{$n}", "other.tpl", "é");
        for (int round = 0; round < 2; round++) {
            try (Page holes = template().assignNocache("n", "東").render();
                    Page plain = smarty.createTemplate("other.tpl").render()) {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                holes.writeTo(out);

                assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("é東é東");
                assertThat(holes.length()).isEqualTo(out.size());
                assertThat(holes.digest()).isNull();
                assertThat(holes.lastModified()).isNull();
                assertThat(plain.digest()).matches("[0-9a-f]{16}");
                assertThat(plain.lastModified()).isBeforeOrEqualTo(Instant.now());
            }
        }
    }

    @Test
    void saysOnceWhyAPageCannotBeCached() throws IOException {
        site.write("page.tpl", "{if $smarty.get.x}{local $a}{/if}");

        try (CacheLog log = new CacheLog()) {
            page(smarty);
            smarty.clearAllCache();
            page(smarty);

            assertThat(template().isCached()).isFalse();
            assertThat(log.lines)
                    .containsExactly("WARNING 'page.tpl' is rendered without the cache: a hole holds {local}");
        }
    }

    @Test
    void anAbandonedRecordingDoesNotUseUpTheRendersTime(@TempDir Path folder) throws IOException {
        Smarty smarty = new CachedSite(folder)
                .write("page.tpl", "{slow}{${$n} = 1}{if $n}done{/if}")
                .builder()
                .option("max_render_time", "4s")
                .function("slow", (params, context) -> {
                    LockSupport.parkNanos(2_050_000_000L);
                    return "";
                })
                .build();
        try (CacheLog log = new CacheLog()) {
            assertThat(smarty.createTemplate("page.tpl").assignNocache("n", "x").fetch())
                    .isEqualTo("done");
            assertThat(log.lines).hasSize(1);
        }
    }
}
