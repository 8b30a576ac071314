package io.github.smarty4j.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.SecurityPolicy;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.CookieManager;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.FragmentsRendering;

/** Streamed views and fragments that stand alone, through a real container. */
@Timeout(120)
class StreamingServerTest {
    private static volatile CompletableFuture<String> slow = new CompletableFuture<>();
    private static volatile CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private static ConfigurableApplicationContext application;

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();

    @Controller
    @EnableAutoConfiguration
    @EnableWebSecurity
    static class Application {
        @GetMapping("/stream/{name}")
        String stream(@PathVariable String name, @RequestParam(defaultValue = "3") long rows, Model model) {
            CompletableFuture<Boolean> ended = closed;
            model.addAttribute(SmartyView.STREAMING_ATTRIBUTE, true);
            model.addAttribute("rows", LongStream.range(0, rows).boxed().onClose(() -> ended.complete(true)));
            model.addAttribute("slow", (Supplier<String>) slow::join);
            model.addAttribute("padding", "x".repeat(1000));
            model.addAttribute("absent", (Supplier<String>) () -> {
                throw new ResponseStatusException(HttpStatus.GONE);
            });
            model.addAttribute(SmartyView.LAYOUT_ATTRIBUTE, name.equals("slow") ? "layout" : "");
            return name;
        }

        @GetMapping("/view/{name}")
        String view(@PathVariable String name) {
            return name;
        }

        @PostMapping("/save")
        @ResponseBody
        String save() {
            return "saved";
        }

        @GetMapping("/rows")
        ModelAndView rows(@RequestParam(defaultValue = "") List<String> names, Model model) {
            model.addAttribute("count", names.size());
            SmartyFragments fragments = SmartyFragments.of("orders");
            names.forEach(name -> fragments.fragment("row", Map.of("order", name)));
            return names.isEmpty() ? fragments : fragments.fragment("count");
        }

        @GetMapping("/row")
        ModelAndView row(@RequestParam String order) {
            return SmartyFragments.of("orders")
                    .fragment("row", Map.of("order", order))
                    .fragment("count", Map.of("count", 3));
        }

        @GetMapping("/mixed")
        FragmentsRendering mixed() {
            return FragmentsRendering.fragments(List.of(
                            SmartyFragments.of("orders").fragment("row", Map.of("order", "a")),
                            new ModelAndView("short", Map.of(SmartyView.STREAMING_ATTRIBUTE, true))))
                    .build();
        }

        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.build();
        }

        @Bean
        ShallowEtagHeaderFilter etags() {
            return new ShallowEtagHeaderFilter();
        }

        @Bean
        SmartyViewCustomizer sandbox() {
            return (template, view) -> {
                if (view.request().getParameter("sandbox") != null) {
                    template.option("security", SecurityPolicy.defaults()).option("max_render_time", "2m");
                }
            };
        }
    }

    @BeforeAll
    static void start(@TempDir Path templates) throws IOException {
        Map<String, String> files = Map.of(
                "layout", "<title>{$slots.title}</title>{flush}{$content}.",
                "slow", "{capture name=title}Zoë{/capture}{$slow}",
                "short", "short",
                "export", "{authorize access='permitAll'}{foreach $rows as $row}{$padding}{/foreach}{/authorize}",
                "fails", "{foreach $rows as $row}{$padding}{/foreach}{1 / 0}",
                "gone", "before{$absent}",
                "form", "head{flush}{form action='/save'}{/form}",
                "orders",
                        "{$no = 1 / 0}{if $admin}{block count}({$count}){/block}{/if}{foreach $orders as $order}{block row}<{$order}>{/block}{/foreach}",
                "error", "Error {$status}");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(templates.resolve(file.getKey() + ".tpl"), file.getValue());
        }
        application = new SpringApplicationBuilder(Application.class)
                .properties(
                        Contexts.withoutSecurityOrData(),
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "server.shutdown=immediate",
                        "server.servlet.session.tracking-modes=cookie",
                        "spring.main.banner-mode=off",
                        "smarty.caching=true",
                        "smarty.template-dir=" + templates)
                .run();
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    @BeforeEach
    void reset() {
        slow = new CompletableFuture<>();
        closed = new CompletableFuture<>();
    }

    private static int port() {
        return application.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    private static HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port() + path))
                .header("Accept", "text/html");
    }

    private HttpResponse<String> get(String path) throws Exception {
        return client.send(request(path).build(), BodyHandlers.ofString());
    }

    @Test
    void sendsTheHeadBeforeASlowSupplierHasAnswered() throws Exception {
        HttpResponse<InputStream> response = client.send(request("/stream/slow").build(), BodyHandlers.ofInputStream());
        byte[] head = "<title>Zoë</title>".getBytes(UTF_8);

        assertThat(response.headers().firstValue("Content-Type")).contains("text/html;charset=UTF-8");
        assertThat(response.body().readNBytes(head.length)).isEqualTo(head);
        slow.complete("late");
        assertThat(response.body()).hasContent("late.");
    }

    @Test
    void aShortPageHasItsLengthAndStartsNoSession() throws Exception {
        HttpResponse<String> response = get("/stream/export?rows=20");

        assertThat(response.headers().firstValue("Content-Length")).contains("20000");
        assertThat(response.headers().firstValue("Set-Cookie")).isEmpty();
    }

    @Test
    void aFailureBeforeTheFirstByteGivesTheErrorPage() throws Exception {
        HttpResponse<String> response = get("/stream/fails?rows=20");

        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(response.body()).isEqualTo("Error 500");
        assertThat(closed).isCompleted();
        assertThat(get("/stream/gone").body()).isEqualTo("Error 410");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/stream/fails?rows=100", "/stream/export?rows=9000&sandbox"})
    void aLaterFailureBreaksOffTheConnection(String path) throws Exception {
        assertThatThrownBy(() -> get(path)).isInstanceOf(IOException.class);
        assertThat(closed).isCompleted();
    }

    @Test
    void sendsMoreThanTheDefaultCapOnAPage() throws Exception {
        try (InputStream body = client.send(request("/stream/export?rows=70000").build(), BodyHandlers.ofInputStream())
                .body()) {
            assertThat(body.transferTo(OutputStream.nullOutputStream())).isEqualTo(70_000_000);
        }
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aClientThatLeavesQuietlyStopsAnEndlessExport(CapturedOutput log) throws Exception {
        try (Socket socket = new Socket(InetAddress.getByName("127.0.0.1"), port())) {
            socket.getOutputStream()
                    .write(("GET /stream/export?rows=" + Long.MAX_VALUE + " HTTP/1.1\r\nHost: localhost\r\n\r\n")
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 200");
        }

        assertThat(closed.get(1, TimeUnit.MINUTES)).isTrue();
        assertThat(get("/view/short").body()).isEqualTo("short");
        assertThat(log.getAll()).doesNotContain("IOException", "ClientAbortException");
    }

    @Test
    void aHeadRequestEndsWithTheHeaders() throws Exception {
        HttpRequest head = request("/stream/export?rows=" + Long.MAX_VALUE)
                .method("HEAD", HttpRequest.BodyPublishers.noBody())
                .build();

        assertThat(client.send(head, BodyHandlers.discarding()).statusCode()).isEqualTo(200);
        assertThat(closed.get(1, TimeUnit.MINUTES)).isTrue();
    }

    @Test
    void aFormAfterTheFirstFlushHasATokenThatWorks() throws Exception {
        String token = get("/stream/form").body().replaceAll("(?s).*name=\"_csrf\" value=\"([^\"]+)\".*", "$1");

        HttpResponse<String> saved = client.send(
                request("/save")
                        .header("X-CSRF-TOKEN", token)
                        .POST(HttpRequest.BodyPublishers.noBody())
                        .build(),
                BodyHandlers.ofString());

        assertThat(saved.body()).isEqualTo("saved");
    }

    @Test
    void sendsRowsAndACounterFromTheirDataAlone() throws Exception {
        assertThat(get("/rows?names=a,b").body()).isEqualTo("<a><b>(2)");
        assertThat(get("/row?order=c").body()).isEqualTo("<c>(3)");
        assertThat(get("/rows").body()).isEmpty();
        assertThat(get("/mixed").body()).isEqualTo("<a>short");
    }

    @Test
    void noViewNameSkipsWhatStandsAroundABlock() throws Exception {
        assertThat(get("/view/orders::count").statusCode()).isEqualTo(500);
    }
}
