package io.github.smarty4j.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Theme;
import io.github.smarty4j.plugin.Extension;
import io.github.smarty4j.plugin.Registry;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import jakarta.servlet.http.Cookie;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.i18n.FixedLocaleResolver;
import org.springframework.web.servlet.view.FragmentsRendering;

class SmartyViewTest {
    private static final String PAGE = "<main><ul><li>Tea<li>Café &amp; milk</ul></main>";
    private static final String LIST = "<ul><li>Tea<li>Café &amp; milk</ul>";

    private final WebApplicationContextRunner runner = Contexts.web().withUserConfiguration(Pages.class);

    @Controller
    static class Pages {
        @RequestMapping("/view/{name}")
        String view(@PathVariable String name, Model model) {
            model.addAttribute("products", List.of("Tea", "Café & milk"));
            return name;
        }

        @GetMapping("/products/{id}/{slug}")
        String product(@PathVariable int id, Model model) {
            model.addAttribute("notice", "from the model");
            return "product";
        }

        @GetMapping("/bare")
        String bare(Model model) {
            model.addAttribute(SmartyView.LAYOUT_ATTRIBUTE, "");
            return "hello";
        }

        @GetMapping("/gone")
        String gone(Model model) {
            model.addAttribute("name", (Supplier<String>) () -> {
                throw new ResponseStatusException(HttpStatus.GONE);
            });
            return "hello";
        }

        @GetMapping("/cart/add")
        FragmentsRendering add(Model model) {
            model.addAttribute("products", List.of("Tea"));
            return FragmentsRendering.fragments(List.of(
                            new ModelAndView("products :: list"), new ModelAndView("hello", Map.of("name", "Ada"))))
                    .build();
        }

        @GetMapping(path = "/stream", produces = "text/vnd.turbo-stream.html")
        String turbo() {
            return "hello";
        }
    }

    @Test
    void writesTheModelEscapedAsUtf8WithItsLength() {
        MockHttpServletResponse response =
                perform(runner, get("/view/products")).getResponse();

        assertThat(response.getContentAsByteArray()).isEqualTo(PAGE.getBytes(StandardCharsets.UTF_8));
        assertThat(response.getContentType()).isEqualTo("text/html;charset=UTF-8");
        assertThat(response.getContentLength()).isEqualTo(response.getContentAsByteArray().length);
    }

    @Test
    void rendersOneBlockWithInheritanceApplied() {
        assertThat(body(runner, get("/view/products :: list"))).isEqualTo(LIST);
        assertThat(body(runner, get("/view/products::title"))).isEqualTo("Shop: products");
    }

    @Test
    void rendersSeveralFragmentsWithoutALengthOrALayout() {
        MockHttpServletResponse response = perform(runner.withPropertyValues("smarty.layout=layout"), get("/cart/add"))
                .getResponse();

        assertThat(response.getContentAsByteArray())
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("<ul><li>Tea</ul>Hello Ada");
        assertThat(response.getHeader("Content-Length")).isNull();
    }

    @Test
    void sendsPagesInTheOutputCharset() {
        for (String streaming : List.of("false", "true")) {
            MockHttpServletResponse response = perform(
                            runner.withPropertyValues(
                                    "smarty.output-charset=ISO-8859-1", "smarty.streaming=" + streaming),
                            get("/view/products"))
                    .getResponse();

            assertThat(response.getContentType()).isEqualTo("text/html;charset=ISO-8859-1");
            assertThat(response.getContentAsByteArray()).isEqualTo(PAGE.getBytes(StandardCharsets.ISO_8859_1));
            assertThat(response.getContentLength()).isEqualTo(PAGE.length());
        }
    }

    @Test
    void wrapsWholePagesInTheDefaultLayout() {
        WebApplicationContextRunner laidOut = runner.withPropertyValues("smarty.layout=layout");

        assertThat(body(laidOut, get("/view/about")))
                .isEqualTo("<title>About <b>us</b></title><body><p>Since 2001</p></body>");
        assertThat(body(laidOut, get("/view/products :: list"))).isEqualTo(LIST);
        assertThat(body(laidOut, get("/bare"))).isEqualTo("Hello ");
    }

    @Test
    void assignsFlashAttributesAndPathVariablesBeneathTheModel() {
        RequestBuilder request =
                get("/products/7/green-tea").flashAttr("saved", "yes").flashAttr("notice", "flashed");

        assertThat(body(runner, request)).isEqualTo("typed green-tea yes from the model");
    }

    @Test
    void assignsRequestAttributesBeneathAllElseAndOutsideTheSandbox() {
        RequestBuilder request = get("/bare").requestAttr("name", "<Ada>");

        assertThat(body(runner, request)).isEqualTo("Hello &lt;Ada&gt;");
        assertThat(body(runner, get("/view/hello").requestAttr("name", "Ada"))).isEqualTo("Hello hello");
        assertThat(body(
                        runner.withBean(
                                SmartyViewCustomizer.class,
                                () -> (template, view) -> template.option("security", true)),
                        request))
                .isEqualTo("Hello ");
    }

    @Test
    void neverCachesARequestAttribute() {
        runner.withPropertyValues("smarty.caching=true").run(context -> {
            for (String name : List.of("Ada", "Bob")) {
                Contexts.mvc(context)
                        .perform(get("/bare").requestAttr("name", name))
                        .andExpect(content().string("Hello " + name));
            }
        });
    }

    @Test
    void answersWithTheStatusThatASupplierThrows() {
        assertThat(perform(runner, get("/gone")).getResponse().getStatus()).isEqualTo(410);
    }

    @Test
    void takesALocationInThePrefixForTheTemplateDirectory() {
        WebApplicationContextRunner prefixed =
                runner.withPropertyValues("smarty.template-dir=", "smarty.prefix=classpath:/views/");

        assertThat(body(prefixed, get("/view/products"))).isEqualTo(PAGE);
    }

    @Test
    void usesTheTypeThatTheMappingProduces() {
        assertThat(perform(runner, get("/stream")).getResponse().getContentType())
                .isEqualTo("text/vnd.turbo-stream.html;charset=UTF-8");
    }

    @Test
    void usesTheConfiguredContentTypeEvenForAnEmptyPage() {
        MvcResult result = perform(runner.withPropertyValues("smarty.content-type=text/plain"), get("/view/empty"));

        assertThat(result.getResponse().getContentType()).isEqualTo("text/plain;charset=UTF-8");
    }

    @Test
    void tellsQueryParametersFromFormFields() {
        RequestBuilder request = post(URI.create("/view/request?q=%3Cb%3E&both=query"))
                .contentType("application/x-www-form-urlencoded")
                .content("both=body&tags[]=a&tags[]=b&user[name]=Ada")
                .cookie(new Cookie("seen", "a%20b+c"))
                .header("User-Agent", "test")
                .sessionAttr("cart", 3);

        assertThat(body(runner, request).lines())
                .containsExactly(
                        "get: {\"q\":\"<b>\",\"both\":\"query\"}",
                        "post: {\"both\":\"body\",\"tags\":[\"a\",\"b\"],\"user\":{\"name\":\"Ada\"}}",
                        "request: &lt;b&gt; body",
                        "cookie: a b+c",
                        "session: 3",
                        "server: POST /view/request /view/request?q=%3Cb%3E&amp;both=query test");
    }

    @Test
    void readsTheSessionWithoutCreatingOne() {
        assertThat(perform(runner, get("/view/request")).getRequest().getSession(false))
                .isNull();
    }

    @Test
    void takesTheRequestsLocaleAndElseTheConfiguredOne() {
        WebApplicationContextRunner french = runner.withPropertyValues("smarty.locale=fr", "smarty.time-zone=UTC")
                .withBean(Extension.class, () -> SmartyViewTest::addWhere);

        assertThat(body(french, get("/view/where"))).isEqualTo("fr UTC");
        assertThat(body(french, get("/view/where").header("Accept-Language", "de-CH")))
                .isEqualTo("de_CH UTC");
        assertThat(body(
                        french.withBean(
                                "localeResolver",
                                LocaleResolver.class,
                                () -> new FixedLocaleResolver(Locale.JAPAN, TimeZone.getTimeZone("Asia/Tokyo"))),
                        get("/view/where")))
                .isEqualTo("ja_JP Asia/Tokyo");
    }

    private static void addWhere(Registry<?> registry) {
        registry.function("where", (params, context) -> context.locale() + " " + context.timeZone());
    }

    @Configuration(proxyBeanMethods = false)
    static class Tenants {
        @Bean
        SmartyThemeResolver themes() {
            Map<String, Theme> byHost = Map.of("dark.example", Theme.of("dark", "classpath:/themes/dark/"));
            return request -> byHost.get(request.getServerName());
        }
    }

    @Test
    void showsAThemesTemplatesToItsOwnRequestsOnly() {
        runner.withUserConfiguration(Tenants.class).run(context -> {
            for (int round = 0; round < 2; round++) {
                assertThat(Contexts.mvc(context)
                                .perform(get("http://dark.example/view/hello"))
                                .andReturn()
                                .getResponse()
                                .getContentAsString())
                        .isEqualTo("Dark hello");
                assertThat(Contexts.mvc(context)
                                .perform(get("/view/hello"))
                                .andReturn()
                                .getResponse()
                                .getContentAsString())
                        .isEqualTo("Hello hello");
                assertThat(Contexts.mvc(context)
                                .perform(get("http://dark.example/view/night"))
                                .andReturn()
                                .getResponse()
                                .getContentAsString())
                        .isEqualTo("Night");
                assertThat(context.getBean(SmartyViewResolver.class).resolveViewName("night", Locale.ROOT))
                        .isNull();
            }
        });
    }

    @Configuration(proxyBeanMethods = false)
    static class Visitors {
        @Bean
        SmartyViewCustomizer visitor() {
            return (template, view) -> template.assign("name", view.request().getHeader("X-Visitor"));
        }
    }

    @Test
    void letsABeanAdjustEachRender() {
        assertThat(body(
                        runner.withUserConfiguration(Visitors.class),
                        get("/view/hello").header("X-Visitor", "Ada")))
                .isEqualTo("Hello Ada");
    }

    @Test
    void throwsATemplatesFailureOutsideDevelopment() {
        runner.run(context -> assertThatThrownBy(() -> Contexts.mvc(context).perform(get("/view/broken")))
                .hasCauseInstanceOf(SmartyException.class)
                .hasMessageContaining("unknown modifier 'uper'"));
    }

    @Test
    void showsTheSourceLineAndIncludesInDevelopment() {
        MockHttpServletResponse response = perform(
                        runner.withPropertyValues("smarty.development=true"), get("/view/broken"))
                .getResponse();

        assertThat(response.getStatus()).isEqualTo(500);
        assertThat(response.getContentAsByteArray())
                .asString(StandardCharsets.UTF_8)
                .contains(
                        "Did you mean &#39;upper&#39;?",
                        "&lt;i&gt;{$name|<mark>uper</mark>}&lt;/i&gt;",
                        "included from broken.tpl:1")
                .doesNotContain("<i>");
    }

    @Test
    void showsNewAndEditedTemplatesAtOnceInDevelopment(@TempDir Path directory) {
        runner.withPropertyValues("smarty.development=true", "smarty.template-dir=" + directory)
                .run(context -> {
                    assertThat(context.getBean(SmartyViewResolver.class).resolveViewName("draft", Locale.ROOT))
                            .isNull();
                    for (String text : List.of("one", "second", "the third")) {
                        Files.writeString(directory.resolve("draft.tpl"), text);
                        assertThat(Contexts.mvc(context)
                                        .perform(get("/view/draft"))
                                        .andReturn()
                                        .getResponse()
                                        .getContentAsString())
                                .isEqualTo(text);
                    }
                });
    }

    @Test
    void observesRenderingAndCompilingWithBoundedTags() {
        MeterRegistry meters = new SimpleMeterRegistry();
        ObservationRegistry observations = ObservationRegistry.create();
        observations.observationConfig().observationHandler(new DefaultMeterObservationHandler(meters));

        runner.withBean(ObservationRegistry.class, () -> observations).run(context -> {
            Contexts.mvc(context).perform(get("/view/hello"));
            Contexts.mvc(context).perform(get("/view/hello"));
            assertThatThrownBy(() -> Contexts.mvc(context).perform(get("/view/broken")))
                    .hasCauseInstanceOf(SmartyException.class);
            Contexts.render(context, "{1}");
            Contexts.render(context, "{2}");
        });

        assertThat(meters.get("smarty.render")
                        .tags("template", "hello.tpl", "error", "none")
                        .timer()
                        .count())
                .isEqualTo(2);
        assertThat(meters.get("smarty.render")
                        .tags("template", "broken.tpl")
                        .timer()
                        .getId()
                        .getTag("error"))
                .endsWith("Exception");
        assertThat(meters.get("smarty.compile")
                        .tags("template", "hello.tpl")
                        .timer()
                        .count())
                .isEqualTo(1);
        assertThat(meters.get("smarty.compile")
                        .tags("template", "string")
                        .timer()
                        .count())
                .isEqualTo(2);
    }

    private static MvcResult perform(WebApplicationContextRunner runner, RequestBuilder request) {
        AtomicReference<MvcResult> result = new AtomicReference<>();
        runner.run(context -> result.set(Contexts.mvc(context).perform(request).andReturn()));
        return result.get();
    }

    private static String body(WebApplicationContextRunner runner, RequestBuilder request) {
        return new String(perform(runner, request).getResponse().getContentAsByteArray(), StandardCharsets.UTF_8);
    }
}
