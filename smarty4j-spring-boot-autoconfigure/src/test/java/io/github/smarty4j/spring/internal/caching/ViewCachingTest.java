package io.github.smarty4j.spring.internal.caching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.csrf;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.user;
import static org.springframework.security.test.web.servlet.setup.SecurityMockMvcConfigurers.springSecurity;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.head;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.Theme;
import io.github.smarty4j.spring.SmartyFragments;
import io.github.smarty4j.spring.SmartyThemeResolver;
import io.github.smarty4j.spring.SmartyView;
import io.github.smarty4j.spring.SmartyViewCustomizer;
import io.github.smarty4j.spring.autoconfigure.SmartyAutoConfiguration;
import io.github.smarty4j.spring.autoconfigure.SmartyTagsAutoConfiguration;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Principal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.stereotype.Controller;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.context.junit.jupiter.web.SpringJUnitWebConfig;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.ui.Model;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.view.FragmentsRendering;

/** Which requests share a page. {@code $visit} is the number of the request, so a cached page shows an earlier one. */
@SpringJUnitWebConfig(ViewCachingTest.Application.class)
@TestPropertySource(properties = {"smarty.caching=true", "smarty.cache-modified-check=true"})
@DirtiesContext
class ViewCachingTest {
    private static final Map<MockHttpServletRequestBuilder, Handling> handlings = new IdentityHashMap<>();

    @TempDir
    static Path templates;

    @Autowired
    Smarty smarty;

    @Autowired
    Pages pages;

    private MockMvc mvc;
    private String view;
    private int visits;

    /** What the controller does besides numbering the visit. */
    interface Handling {
        void handle(Model model, HttpServletRequest request, HttpServletResponse response);
    }

    @Configuration(proxyBeanMethods = false)
    @EnableWebMvc
    @EnableWebSecurity
    @ImportAutoConfiguration({SmartyAutoConfiguration.class, SmartyTagsAutoConfiguration.class})
    @Import(Pages.class)
    static class Application {
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                    .build();
        }

        @Bean
        SmartyThemeResolver themes() {
            return request -> request.getHeader("X-Theme") == null ? null : Theme.of("dark", "classpath:/themes/dark/");
        }

        @Bean
        SmartyViewCustomizer currency() {
            return (template, view) ->
                    template.option("cache_id", view.request().getHeader("X-Currency"));
        }
    }

    @Controller
    static class Pages {
        final AtomicInteger queries = new AtomicInteger();

        String view;
        int visit;

        /** Kept beside the request, since reading it from there would keep every page out of the cache. */
        Handling handling;

        @RequestMapping("/page/**")
        String page(Model model, HttpServletRequest request, HttpServletResponse response) {
            model.addAttribute("visit", visit);
            if (handling != null) {
                handling.handle(model, request, response);
            }
            return view;
        }

        @GetMapping("/fragments")
        FragmentsRendering fragments() {
            return FragmentsRendering.fragments(
                            List.of(new ModelAndView(view, "visit", "a"), new ModelAndView(view, "visit", "b")))
                    .build();
        }

        @GetMapping("/greeting")
        SmartyFragments greeting(Principal user) {
            return SmartyFragments.of(view).fragment("b", Map.of("me", user, "visit", visit));
        }

        @GetMapping("/shop/{category}")
        String category(@PathVariable String category, Model model) {
            Supplier<List<String>> products = () -> productsOf(category);
            model.addAttribute("products", products);
            model.addAttribute(SmartyView.CACHE_ID_ATTRIBUTE, "shop|" + category);
            model.addAttribute(SmartyView.CACHE_LIFETIME_ATTRIBUTE, Duration.ofMinutes(10));
            return "category";
        }

        private List<String> productsOf(String category) {
            return List.of(category + queries.incrementAndGet());
        }
    }

    @DynamicPropertySource
    static void locateTemplates(DynamicPropertyRegistry properties) {
        properties.add("smarty.template-dir", templates::toString);
    }

    @BeforeEach
    void start(WebApplicationContext application) throws IOException {
        mvc = MockMvcBuilders.webAppContextSetup(application)
                .addFilters(application
                        .getBean("smartyWatchFilter", FilterRegistrationBean.class)
                        .getFilter())
                .apply(springSecurity())
                .build();
        smarty.clearAllCache();
        template("{block b}{$visit}{/block}");
    }

    private void template(String source) throws IOException {
        view = UUID.randomUUID().toString();
        Files.writeString(templates.resolve(view + ".tpl"), source);
    }

    private MockHttpServletResponse send(MockHttpServletRequestBuilder request) throws Exception {
        pages.view = view;
        pages.visit = ++visits;
        pages.handling = handlings.get(request);
        return mvc.perform(request).andReturn().getResponse();
    }

    private String bodies(MockHttpServletRequestBuilder... requests) throws Exception {
        List<String> bodies = new ArrayList<>();
        for (MockHttpServletRequestBuilder request : requests) {
            bodies.add(send(request).getContentAsString(StandardCharsets.UTF_8));
        }
        return String.join(" ", bodies);
    }

    private static MockHttpServletRequestBuilder page() {
        return get("/page");
    }

    private static MockHttpServletRequestBuilder page(Handling handling) {
        MockHttpServletRequestBuilder request = page();
        handlings.put(request, handling);
        return request;
    }

    private static MockHttpServletRequestBuilder withId(String id) {
        return page((model, request, response) -> model.addAttribute(SmartyView.CACHE_ID_ATTRIBUTE, id));
    }

    static Stream<Arguments> otherPages() {
        return Stream.of(
                Arguments.of("host", get("http://other.example/page")),
                Arguments.of("scheme", get("https://localhost/page")),
                Arguments.of("port", get("http://localhost:81/page")),
                Arguments.of("context path", get("/app/page").contextPath("/app")),
                Arguments.of("path", get("/page/2")),
                Arguments.of("query", get("/page?q=1")),
                Arguments.of("forward", page().requestAttr(RequestDispatcher.FORWARD_REQUEST_URI, "/alias")),
                Arguments.of("locale", page().header("Accept-Language", "ja")),
                Arguments.of("theme", page().header("X-Theme", "dark")),
                Arguments.of("a customizer's id", page().header("X-Currency", "JPY")),
                Arguments.of(
                        "a header that the response varies by",
                        page((model, request, response) -> response.addHeader("Vary", "Origin, HX-Request"))
                                .header("HX-Request", "true")),
                Arguments.of("an id that poses as the default", withId("/page|?")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("otherPages")
    void keepsPagesApartBy(String difference, MockHttpServletRequestBuilder other) throws Exception {
        assertThat(bodies(page(), other, page(), other)).isEqualTo("1 2 1 2");
    }

    @Test
    void keepsAFragmentApartFromItsPage() throws Exception {
        send(page());
        view += " :: b";

        assertThat(bodies(page(), page())).isEqualTo("2 2");
    }

    @Test
    void sharesAPageBetweenHeadAndGetAndWhateverTheCookies() throws Exception {
        send(head("/page"));

        assertThat(bodies(page().cookie(new Cookie("analytics", "7")))).isEqualTo("1");
    }

    static Stream<Arguments> personalRequests() {
        return Stream.of(
                Arguments.of("a user", page().with(user("ada"))),
                Arguments.of(
                        "a client certificate",
                        page().requestAttr("jakarta.servlet.request.X509Certificate", new Object())),
                Arguments.of("a session", page().session(new MockHttpSession())),
                Arguments.of("a new session", page((model, request, response) -> request.getSession())),
                Arguments.of(
                        "flash attributes",
                        page().requestAttr(DispatcherServlet.INPUT_FLASH_MAP_ATTRIBUTE, Map.of("saved", true))),
                Arguments.of("binding errors", page((model, request, response) -> {
                    BindingResult result = new BeanPropertyBindingResult("", "form");
                    result.reject("wrong");
                    model.addAttribute(BindingResult.MODEL_KEY_PREFIX + "form", result);
                })),
                Arguments.of("a parameter that is not in the query", page().param("q", "1")),
                Arguments.of("a post", post("/page").with(csrf())),
                Arguments.of("an error dispatch", withId("id").with(request -> {
                    request.setDispatcherType(DispatcherType.ERROR);
                    return request;
                })),
                Arguments.of("another status", page((model, request, response) -> response.setStatus(202))),
                Arguments.of("authorization", page().header("Authorization", "Bearer x")),
                Arguments.of("authorization and an id", withId("id").header("Authorization", "Bearer x")),
                Arguments.of(
                        "a new cookie",
                        page((model, request, response) -> response.addCookie(new Cookie("visitor", "1")))),
                Arguments.of(
                        "a private response",
                        page((model, request, response) -> response.setHeader("Cache-Control", "Private"))),
                Arguments.of(
                        "a response that varies by all",
                        page((model, request, response) -> response.setHeader("Vary", "*"))),
                Arguments.of(
                        "no lifetime",
                        page((model, request, response) ->
                                model.addAttribute(SmartyView.CACHE_LIFETIME_ATTRIBUTE, 0))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("personalRequests")
    void neitherStoresNorServesAPageFor(String sign, MockHttpServletRequestBuilder personal) throws Exception {
        assertThat(bodies(personal, page(), personal, page())).isEqualTo("1 2 3 2");
    }

    @Test
    void cachesNothingUnderTheDefaultIdWithoutItsFilter(WebApplicationContext application) throws Exception {
        mvc = MockMvcBuilders.webAppContextSetup(application).build();

        assertThat(bodies(page(), page(), withId("id"), withId("id"))).isEqualTo("1 2 3 3");
    }

    @Test
    void showsAnAttributeOrAFlashMessageThatTheFirstVisitorLacked() throws Exception {
        template("{$visit}:{$user|default:'guest'}");

        assertThat(bodies(
                        page(),
                        page().requestAttr("user", "ada"),
                        page().requestAttr("user", "bob"),
                        page(),
                        withId("id"),
                        withId("id").flashAttr("user", "eve")))
                .isEqualTo("1:guest 2:ada 2:bob 2:guest 5:guest 6:eve");
    }

    @ParameterizedTest
    @CsvSource({
        "/page/caf%C3%A9, /page/café",
        "/page/caf%c3%a9, /page/caf%C3%A9",
        "/page/%6Dug, /page/mug",
        "/page/a%20b, /page/a b"
    })
    void clearsAPathHoweverItIsSpelt(String requested, String cleared) throws Exception {
        bodies(get(URI.create(requested)), page());

        assertThat(smarty.clearCache(null, cleared)).isOne();
    }

    @Test
    void doesNotTakeOneFragmentOfAResponseForAnother() throws Exception {
        assertThat(bodies(get("/fragments"))).isEqualTo("ab");
    }

    @Test
    void doesNotStoreAPageThatStartsASessionWhileItRenders() throws Exception {
        template("{$visitor}");
        Handling lazily = (model, request, response) -> model.addAttribute(
                "visitor", (Supplier<String>) () -> request.getSession().getId());

        assertThat(bodies(page(lazily), page(lazily), page(lazily)).split(" ")).doesNotHaveDuplicates();
    }

    @Test
    void storesAPageWhoseHolesStartASession() throws Exception {
        template("{$visit}:{csrf_token}:{$token.token}");
        Handling token = (model, request, response) -> model.addAttribute(
                        "token", request.getAttribute(CsrfToken.class.getName()))
                .addAttribute(SmartyView.CACHE_ID_ATTRIBUTE, "id");

        String[] first = bodies(page(token)).split(":");
        String[] second = bodies(page(token)).split(":");

        assertThat(second[0]).isEqualTo("1");
        assertThat(second[1]).isEqualTo(second[2]).isNotEqualTo(first[1]);
    }

    @Test
    void aUserGivenToAFragmentStaysOutOfItsComponents() throws Exception {
        template("{block b}{cache}{$visit} {$me.name}{/cache}{/block}");

        assertThat(bodies(get("/greeting").with(user("ada")))).isEqualTo("1 ada");
        assertThat(bodies(get("/greeting").with(user("bob")))).isEqualTo("1 bob");
    }

    @Test
    void showsOneUserNothingOfAnotherInAPageThatTheyShare() throws Exception {
        template("""
                {$visit} {current_user} {$me.name} {$note} {$smarty.session.secret} {$smarty.cookies.c} {$smarty.get.q}
                {authorize role='ADA'}ada-only{/authorize} {if authorized("hasRole('BOB')")}bob-only{/if}
                {capture greeting}Hello {current_user}{/capture}{$smarty.capture.greeting|lower}
                {cache}{$visit} {$me.name} {$note} {form action='/save'}{/form}{/cache}""");
        Handling shared = (model, request, response) ->
                model.addAttribute(SmartyView.CACHE_ID_ATTRIBUTE, "all").addAttribute("me", request.getUserPrincipal());
        Map<String, String> seen = new HashMap<>();
        for (String name : List.of("ada", "bob")) {
            seen.put(
                    name,
                    bodies(page(shared)
                            .with(user(name).roles(name.toUpperCase(Locale.ROOT)))
                            .sessionAttr("secret", name)
                            .flashAttr("note", name)
                            .cookie(new Cookie("c", name))
                            .queryParam("q", name)));
        }

        Pattern token = Pattern.compile("name=\"_csrf\" value=\"[^\"]+\"");
        String adasToken = token.matcher(seen.get("ada"))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        assertThat(seen.get("ada"))
                .startsWith("1 ada ada ada ada ada ada")
                .contains("ada-only", "hello ada", "1 ada ada <form");
        assertThat(seen.get("bob").replaceAll(token.pattern(), ""))
                .startsWith("1 bob bob bob bob bob bob")
                .contains("bob-only", "hello bob", "1 bob bob <form")
                .doesNotContain("ada");
        assertThat(seen.get("bob")).containsPattern(token).doesNotContain(adasToken);
    }

    @Test
    void cachesComponentsForAllRequestsButForEachHost() throws Exception {
        template("{cache}{$visit}:{url '/' absolute=true}{/cache}");

        assertThat(bodies(get("http://other.example/page"), page().with(user("ada")), page()))
                .isEqualTo("1:http://other.example/ 2:http://localhost/ 2:http://localhost/");
    }

    @Test
    void skipsTheQueriesOfAControllerUntilItsGroupIsCleared() throws Exception {
        Files.writeString(templates.resolve("category.tpl"), "{$products.0}");

        assertThat(bodies(get("/shop/shoes"), get("/shop/shoes?ad=1").with(user("ada")), get("/shop/hats")))
                .isEqualTo("shoes1 shoes1 hats2");
        smarty.clearCache(null, "shop|shoes");
        assertThat(bodies(get("/shop/shoes"), get("/shop/hats"))).isEqualTo("shoes3 hats2");
    }

    @Test
    void takesAControllersLifetime() throws Exception {
        Handling brief = (model, request, response) -> model.addAttribute(SmartyView.CACHE_LIFETIME_ATTRIBUTE, "1ms");
        send(page(brief));
        Thread.sleep(5);

        assertThat(bodies(page(brief))).isEqualTo("2");
    }

    @Test
    void clearsEveryQueryOfAPath() throws Exception {
        bodies(page(), get("/page?q=1"), get("/page/2"));

        assertThat(smarty.clearCache(null, "/page")).isEqualTo(2);
    }

    @Test
    void answersConditionalRequestsForAPageWithoutHoles() throws Exception {
        MockHttpServletResponse first = send(page());
        MockHttpServletResponse byTag = send(page().header("If-None-Match", first.getHeader("ETag")));

        assertThat(first.getHeader("Cache-Control")).isEqualTo("private, no-cache");
        assertThat(byTag.getStatus()).isEqualTo(304);
        assertThat(byTag.getContentAsByteArray()).isEmpty();
        assertThat(send(page().header("If-Modified-Since", first.getHeader("Last-Modified")))
                        .getStatus())
                .isEqualTo(304);
        assertThat(send(page().with(user("ada")).header("If-None-Match", first.getHeader("ETag")))
                        .getStatus())
                .isEqualTo(200);

        smarty.clearAllCache();
        assertThat(send(page().header("If-None-Match", first.getHeader("ETag"))
                                .header("If-Modified-Since", first.getHeader("Last-Modified")))
                        .getStatus())
                .isEqualTo(200);
    }

    @Test
    void sendsAPageWithHolesWholeWithItsLength() throws Exception {
        template("é{$visit nocache}é");
        send(page());

        MockHttpServletResponse response = send(page().header("If-Modified-Since", "Fri, 01 Jan 2100 00:00:00 GMT"));

        assertThat(response.getContentAsString()).isEqualTo("é2é");
        assertThat(response.getContentLength()).isEqualTo(5);
        assertThat(response.getHeader("ETag")).isNull();
    }
}
