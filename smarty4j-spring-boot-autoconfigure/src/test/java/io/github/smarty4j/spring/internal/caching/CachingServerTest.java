package io.github.smarty4j.spring.internal.caching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.smarty4j.spring.Contexts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** What only a real container shows of cached pages. */
class CachingServerTest {
    private static final int CROWD = 200;
    private static final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final CountDownLatch arrived = new CountDownLatch(CROWD);
    private static final AtomicInteger renders = new AtomicInteger();
    private static ConfigurableApplicationContext application;

    @Controller
    @EnableAutoConfiguration
    static class Application {
        @GetMapping("/long")
        String longPage() {
            return "long";
        }

        @GetMapping("/cold")
        String cold(Model model) {
            arrived.countDown();
            model.addAttribute("slow", (Supplier<Integer>) () -> {
                assertThatCode(() ->
                                assertThat(arrived.await(2, TimeUnit.MINUTES)).isTrue())
                        .doesNotThrowAnyException();
                return renders.incrementAndGet();
            });
            return "cold";
        }
    }

    @BeforeAll
    static void start(@TempDir Path templates) throws IOException {
        Files.writeString(templates.resolve("long.tpl"), "{for $i = 1 to 1000}Zoë {/for}");
        Files.writeString(templates.resolve("cold.tpl"), "{$slow} for {$smarty.server.HTTP_X_VISITOR}.");
        application = new SpringApplicationBuilder(Application.class)
                .initializers(Contexts.yaml("""
                        smarty:
                          caching: true
                          cache-lifetime: 15m
                          cache-modified-check: true
                        server:
                          compression:
                            enabled: true
                        """))
                .properties(
                        Contexts.withoutSecurityOrData(),
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "server.shutdown=immediate",
                        "server.tomcat.accept-count=" + CROWD,
                        "spring.main.banner-mode=off",
                        "smarty.locking-timeout=2m",
                        "smarty.template-dir=" + templates)
                .run();
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    private static HttpRequest.Builder get(String path) {
        return HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + application.getEnvironment().getProperty("local.server.port") + path));
    }

    @Test
    void compressesAPageAndThenAnswersThatItIsNotModified() throws Exception {
        HttpRequest.Builder request = get("/long").header("Accept-Encoding", "gzip");

        HttpResponse<byte[]> first = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        HttpResponse<byte[]> second = client.send(
                request.header(
                                "If-None-Match",
                                first.headers().firstValue("ETag").orElseThrow())
                        .build(),
                HttpResponse.BodyHandlers.ofByteArray());

        assertThat(first.headers().firstValue("Content-Encoding")).hasValue("gzip");
        assertThat(new GZIPInputStream(new ByteArrayInputStream(first.body())))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("Zoë ".repeat(1000));
        assertThat(second.statusCode()).isEqualTo(304);
        assertThat(second.body()).isEmpty();
    }

    @Test
    void rendersAColdPageOnceForACrowd() {
        List<CompletableFuture<HttpResponse<String>>> responses = IntStream.range(0, CROWD)
                .mapToObj(i -> client.sendAsync(
                        get("/cold").header("X-Visitor", "v" + i).build(), HttpResponse.BodyHandlers.ofString()))
                .toList();

        for (int i = 0; i < CROWD; i++) {
            assertThat(responses.get(i).join().body()).isEqualTo("1 for v" + i + ".");
        }
        assertThat(renders).hasValue(1);
    }
}
