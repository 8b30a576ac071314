package io.github.smarty4j.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.plugin.FunctionPlugin;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.AbstractView;
import org.springframework.web.servlet.view.FragmentsRendering;

/** What only a real container shows: error dispatches, streaming, and lengths that cut a response short. */
class ServerTest {
    private static final HttpClient client = HttpClient.newBuilder()
            .followRedirects(HttpClient.Redirect.NORMAL)
            .cookieHandler(new CookieManager())
            .build();
    private static ConfigurableApplicationContext application;

    @Controller
    @EnableAutoConfiguration
    static class Application {
        @GetMapping("/view/{name}")
        String view(@PathVariable String name) {
            return name;
        }

        @GetMapping("/save")
        String save(RedirectAttributes attributes) {
            attributes.addFlashAttribute("saved", "Saved!");
            return "redirect:/view/saved";
        }

        @GetMapping("/alias")
        String alias() {
            return "forward:/view/request";
        }

        @GetMapping("/fragments")
        FragmentsRendering fragments() {
            return FragmentsRendering.fragments(List.of(greeting("Ada"), greeting("Zoë")))
                    .build();
        }

        @GetMapping("/events")
        SseEmitter events() throws IOException {
            SseEmitter emitter = new SseEmitter();
            emitter.send(SseEmitter.event().data(new ModelAndView("hello", Map.of("name", "Zoë\n東京"))));
            emitter.send(SseEmitter.event().data(new ModelAndView("products :: title")));
            emitter.complete();
            return emitter;
        }

        private static ModelAndView greeting(String name) {
            return new ModelAndView("hello", Map.of("name", name));
        }

        @Bean
        FunctionPlugin stylesheet() {
            return (params, context) ->
                    context.attribute(ViewRequest.class).response().encodeURL("/shop/site.css");
        }

        @Bean
        ViewResolver otherEngine() {
            View view = new AbstractView() {
                @Override
                public String getContentType() {
                    return "text/html";
                }

                @Override
                protected void renderMergedOutputModel(
                        Map<String, Object> model, HttpServletRequest request, HttpServletResponse response)
                        throws IOException {
                    response.getWriter().write("other engine");
                }
            };
            return new OtherResolver(view);
        }
    }

    record OtherResolver(View view) implements ViewResolver, Ordered {
        @Override
        public View resolveViewName(String name, Locale locale) {
            return name.equals("legacy") || name.equals("hello") ? view : null;
        }

        @Override
        public int getOrder() {
            return LOWEST_PRECEDENCE - 5;
        }
    }

    @BeforeAll
    static void start() {
        application = new SpringApplicationBuilder(Application.class)
                .properties(
                        Contexts.withoutSecurityOrData(),
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "server.shutdown=immediate",
                        "server.servlet.context-path=/shop",
                        "server.servlet.session.tracking-modes=cookie",
                        "spring.main.banner-mode=off",
                        "spring.web.resources.static-locations=classpath:/assets/",
                        "spring.web.resources.chain.strategy.content.enabled=true",
                        "smarty.template-dir=classpath:/views/")
                .run();
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    @Test
    void servesTheWelcomePage() throws Exception {
        assertThat(get("/").body()).isEqualTo("Welcome");
    }

    @Test
    void servesTheErrorPageOfAStatusWithHashedAssets() throws Exception {
        HttpResponse<String> response = get("/nowhere");

        assertThat(response.statusCode()).isEqualTo(404);
        assertThat(response.body()).matches("Not here: /shop/nowhere /shop/site-[0-9a-f]{32}\\.css");
    }

    @Test
    void sendsNothingOfAPageThatFailsLate() throws Exception {
        HttpResponse<String> response = get("/view/late");

        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(response.body()).isEqualTo("Error 500");
    }

    @Test
    void carriesFlashAttributesOverARedirect() throws Exception {
        assertThat(get("/save").body()).isEqualTo("Saved!");
    }

    @Test
    void keepsTheBrowsersAddressAfterAForward() throws Exception {
        assertThat(get("/alias?q=1").body()).contains("server: GET /shop/alias /shop/alias?q=1");
    }

    @Test
    void sendsEveryFragment() throws Exception {
        assertThat(get("/fragments").body()).isEqualTo("Hello AdaHello Zoë");
    }

    @Test
    void sendsViewsAsServerSentEvents() throws Exception {
        HttpResponse<String> response = get("/events", "text/event-stream");

        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/event-stream");
        assertThat(response.body().replace("data: ", "data:"))
                .contains("data:Hello Zoë\ndata:東京\n\n", "data:Shop: products\n\n");
    }

    @Test
    void comesBeforeAnotherResolverAndLeavesItItsViews() throws Exception {
        assertThat(get("/view/hello").body()).isEqualTo("Hello hello");
        assertThat(get("/view/legacy").body()).isEqualTo("other engine");
    }

    private static HttpResponse<String> get(String path) throws Exception {
        return get(path, "text/html");
    }

    private static HttpResponse<String> get(String path, String accept) throws Exception {
        URI uri = URI.create(
                "http://127.0.0.1:" + application.getEnvironment().getProperty("local.server.port") + "/shop" + path);
        return client.send(
                HttpRequest.newBuilder(uri).header("Accept", accept).build(),
                HttpResponse.BodyHandlers.ofString(StandardCharsets.UTF_8));
    }
}
