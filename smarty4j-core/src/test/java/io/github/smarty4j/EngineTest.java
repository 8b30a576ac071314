package io.github.smarty4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.value.Markup;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineTest {
    @TempDir
    Path root;

    private Site site() {
        return new Site(root);
    }

    @Test
    void theBuilderTakesOptionsAndPlugins() {
        site().write("page.tpl", "{box}{$name|shout} {arity a=1 b=2}{/box}");
        String directory = root.toString();
        Smarty smarty = Smarty.builder()
                .options(Map.of("template_dir", directory))
                .modifier("shout", (value, args) -> value + "!")
                .function("arity", (params, context) -> "n=" + params.size())
                .block("box", (params, body, context) -> "<div>" + body.render() + "</div>")
                .build();

        String page = smarty.fetch("page.tpl", Map.of("name", "<é>"));

        assertThat(page).isEqualTo("<div>&lt;é&gt;! n=2</div>");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        smarty.display("page.tpl", Map.of("name", "<é>"), out);
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(page);
    }

    @Test
    void reflectionSeesThatTheBuildersMethodsReturnABuilder() throws NoSuchMethodException {
        assertThat(Smarty.Builder.class.getMethod("options", Map.class).getReturnType())
                .isEqualTo(Smarty.Builder.class);
    }

    @Test
    void aSyntaxErrorSaysWhereWhatAndWhatToDo() {
        site().write(
                        "templates/shop/page.tpl",
                        "a\n{include 'shop/card.tpl'}",
                        "templates/shop/card.tpl",
                        "\n<p>{$product.description|trunacte:80}</p>");
        assertThatThrownBy(() -> site().fetch("shop/page.tpl"))
                .isInstanceOf(TemplateSyntaxException.class)
                .hasMessage("""
                shop/card.tpl:2:26: unknown modifier 'trunacte'. Did you mean 'truncate'?
                    <p>{$product.description|trunacte:80}</p>
                                             ^
                  included from shop/page.tpl:2""");
    }

    @Test
    void aRenderErrorPointsAtItsOperatorThroughBlocksAndIncludes() {
        site().write(
                        "templates/page.tpl",
                        "{extends 'base.tpl'}\n{block a}\n{include 'sum.tpl' n=0}{/block}",
                        "templates/base.tpl",
                        "{block a}{/block}",
                        "templates/sum.tpl",
                        "{1 + 4 / $n}");
        assertThatThrownBy(() -> site().fetch("page.tpl")).isInstanceOfSatisfying(SmartyException.class, e -> {
            assertThat(e.getLocation()).hasToString("sum.tpl:1:8");
            assertThat(e.getIncludeChain())
                    .extracting(at -> at.template() + ":" + at.line())
                    .containsExactly("page.tpl:3", "base.tpl:1", "page.tpl:1");
        });
    }

    @Test
    void aPluginsExceptionIsTheCauseAndItsStackTracePointsIntoTheTemplate() {
        site().write("templates/page.tpl", "one\ntwo {1|fail}");
        Smarty smarty = site().builder()
                .modifier("fail", (value, args) -> {
                    throw new IllegalStateException("no");
                })
                .build();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThatThrownBy(() -> smarty.display("page.tpl", Map.of(), out))
                .hasMessageStartingWith("page.tpl:2:8:")
                .cause()
                .satisfies(cause -> assertThat(cause.getStackTrace())
                        .anyMatch(frame -> "page.tpl".equals(frame.getFileName()) && frame.getLineNumber() == 2));
        assertThat(out.size()).as("bytes written by a failed render").isZero();
    }

    @Test
    void aPluginThatCatchesItsBodysFailureFindsThePageAsItWas() {
        site().write(
                        "templates/page.tpl",
                        "{$x = 1}a{try}b{include 'bad.tpl' x=2}{/try}{$x}",
                        "templates/bad.tpl",
                        "c{1 / 0}");
        Smarty smarty = site().builder()
                .block("try", (params, body, context) -> {
                    try {
                        return body.render();
                    } catch (SmartyException e) {
                        return "!";
                    }
                })
                .build();
        assertThat(smarty.fetch("page.tpl", Map.of())).isEqualTo("a!1");
    }

    @Test
    void aTemplateIsCompiledOnceHoweverManyThreadsAsk() throws Exception {
        site().write("templates/page.tpl", "{$n}");
        AtomicInteger compiled = new AtomicInteger();
        Smarty smarty = site().builder()
                .preFilter("count", (source, name) -> source + "/" + compiled.incrementAndGet())
                .build();
        ExecutorService threads = Executors.newFixedThreadPool(16);
        try {
            List<Callable<String>> renders = IntStream.range(0, 64)
                    .<Callable<String>>mapToObj(n -> () -> smarty.fetch("page.tpl", Map.of("n", n)))
                    .toList();
            List<Future<String>> pages = threads.invokeAll(renders);
            for (int n = 0; n < pages.size(); n++) {
                assertThat(pages.get(n).get()).isEqualTo(n + "/1");
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void anEditShowsUnderCompileCheckAndOtherwiseOnlyOnceCleared() throws InterruptedException {
        site().write("templates/page.tpl", "{include 'part.tpl'}", "templates/part.tpl", "old");
        Smarty checking = site().builder().build();
        Smarty fixed = site().builder().option("compile_check", false).build();
        assertThat(checking.fetch("page.tpl", Map.of())).isEqualTo(fixed.fetch("page.tpl", Map.of()));

        site().write("templates/part.tpl", "newer");

        Site.awaitOutput(() -> checking.fetch("page.tpl", Map.of()), "newer");
        assertThat(fixed.fetch("page.tpl", Map.of())).isEqualTo("old");
        assertThat(fixed.createTemplate("page.tpl")
                        .option("force_compile", true)
                        .fetch())
                .isEqualTo("newer");
        site().write("templates/part.tpl", "newest");
        fixed.clearCompiledTemplates();
        assertThat(fixed.fetch("page.tpl", Map.of())).isEqualTo("newest");
    }

    @Test
    void aFixedSyntaxErrorShowsAtOnce() {
        site().write("templates/page.tpl", "{if}");
        Smarty smarty = site().builder().option("compile_check", false).build();
        assertThatThrownBy(() -> smarty.fetch("page.tpl", Map.of())).isInstanceOf(TemplateSyntaxException.class);
        site().write("templates/page.tpl", "fixed");
        assertThat(smarty.fetch("page.tpl", Map.of())).isEqualTo("fixed");
    }

    @Test
    void templatesAreFoundAndListedInsideAJar() throws IOException {
        Path jar = root.resolve("pages.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("pages/"));
            for (String name : List.of("good", "bad")) {
                out.putNextEntry(new JarEntry("pages/" + name + ".tpl"));
                out.write((name.equals("good") ? "{1 + 1}" : "{nothing}").getBytes(StandardCharsets.UTF_8));
            }
        }
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            Smarty smarty = Smarty.builder()
                    .classLoader(loader)
                    .templateDir("classpath:/pages")
                    .build();
            assertThat(smarty.fetch("good.tpl", Map.of())).isEqualTo("2");
            assertThat(smarty.compileAll(".tpl"))
                    .singleElement()
                    .extracting(SmartyException::getReason)
                    .isEqualTo("unknown tag 'nothing'");
        }
    }

    @Test
    void moreTemplatesThanAreKeptStillRender() {
        Smarty smarty = Smarty.builder().option("max_compiled_templates", 3).build();
        for (int n = 0; n < 40; n++) {
            assertThat(smarty.fetch("string:{include 'string:{$n}'}" + n % 10, Map.of("n", n)))
                    .isEqualTo("" + n + n % 10);
        }
    }

    @Test
    void aSupplierIsCalledOnFirstUseAndOnceARender() {
        AtomicInteger calls = new AtomicInteger();
        Supplier<Integer> counter = calls::incrementAndGet;
        Smarty smarty = Smarty.builder().build();
        assertThat(smarty.fetch("string:{if false}{$n}{/if}", Map.of("n", counter)))
                .isEmpty();
        assertThat(smarty.fetch("string:{$n}{include 'string:{$n}'}", Map.of("n", counter)))
                .isEqualTo("11");
        assertThat(smarty.fetch("string:{$n}", Map.of("n", counter))).isEqualTo("2");
    }

    @Test
    void aStreamIsReadOnlyAsFarAsTheLoopGoes() {
        String page =
                "string:{foreach $items as $i}{$i}{if $i@last}.{/if}{if $i == 3}{break}{/if}{foreachelse}none{/foreach}";
        Smarty smarty = Smarty.builder().build();
        assertThat(smarty.fetch(page, Map.of("items", Stream.iterate(1, n -> n + 1))))
                .isEqualTo("123");
        assertThat(smarty.fetch(page, Map.of("items", Stream.of(1, 2)))).isEqualTo("12.");
        assertThat(smarty.fetch(page, Map.of("items", Stream.empty()))).isEqualTo("none");
    }

    @Test
    void oneSiteReadsManyKindsOfReceiver() {
        record A(int v) {}
        record B(double v) {}
        record C(String v) {}
        record D(boolean v) {}
        record E(long v) {}
        record F(Markup v) {}
        List<Object> items = Arrays.asList(
                new A(1),
                null,
                new B(2.5),
                new C("<"),
                new D(true),
                new E(-7),
                new F(Markup.of("<")),
                Map.of("v", 'x'),
                Optional.of(new A(9)));
        Smarty smarty = Smarty.builder().build();
        for (int pass = 0; pass < 2; pass++) {
            assertThat(smarty.fetch(
                            "string:{foreach $items as $i}{$i.v}{$i.v|strlen} {/foreach}", Map.of("items", items)))
                    .isEqualTo("11 0 2.53 &lt;1 11 -72 <1 x1 91 ");
        }
    }

    @Test
    void oneSiteCallsAMethodOfManyKindsOfReceiver() {
        List<Object> items = Arrays.asList(
                1, 2L, 3.5, "s", true, 'c', BigDecimal.ONE, BigInteger.TEN, Duration.ZERO, Locale.UK, null);
        Smarty smarty = Smarty.builder().build();
        for (int pass = 0; pass < 2; pass++) {
            assertThat(smarty.fetch(
                            "string:{foreach $items as $i}{$i?->toString()} {/foreach}", Map.of("items", items)))
                    .isEqualTo("1 2 3.5 s true c 1 10 PT0S en_GB  ");
        }
        assertThatThrownBy(() ->
                        smarty.fetch("string:{foreach $items as $i}{$i->toString()}{/foreach}", Map.of("items", items)))
                .hasMessageContaining("cannot call toString() on null");
    }

    @Test
    void oneBlockIsPrintedWithInheritanceApplied() {
        site().write(
                        "templates/page.tpl",
                        "{extends 'base.tpl'}{block list append}{$x}{/block}",
                        "templates/base.tpl",
                        "a{$x = 1}{block list}b{/block}{1 / 0}");
        Smarty smarty = site().builder().build();
        assertThat(smarty.createTemplate("page.tpl").block("list").fetch()).isEqualTo("b1");
        assertThatThrownBy(() -> smarty.createTemplate("string:{block list}{/block}")
                        .block("lsit")
                        .fetch())
                .hasMessageContaining("shows no block 'lsit'. Did you mean 'list'?");
    }

    @Test
    void strictVariablesSuggestTheNearestNameAndSpareTheTestsForAbsence() {
        Smarty smarty = Smarty.builder().strictVariables(true).build();
        assertThatThrownBy(() -> smarty.fetch("string:{$titel}", Map.of("title", 1)))
                .hasMessageContaining("undefined variable '$titel'. Did you mean 'title'?");
        assertThat(smarty.fetch("string:{isset($a.b)}{empty($a)}{$a ?? 2}{$a.b|default:3}", Map.of()))
                .isEqualTo("123");
    }
}
