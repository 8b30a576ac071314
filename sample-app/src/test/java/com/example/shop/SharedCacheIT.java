package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two packaged shops on one Redis. A page's {@code render-id} tells whether two responses came from one render. */
class SharedCacheIT {
    private static final String WARNING = "the cache store failed";

    private final HttpClient visitor = HttpClient.newHttpClient();
    private final HttpClient editor =
            HttpClient.newBuilder().cookieHandler(new CookieManager()).build();

    @Test
    void twoShopsSharePagesAndClearsAndOutliveRedis(@TempDir Path directory) throws Exception {
        assumeTrue(OwnRedis.isInstalled(), "needs redis-server on the PATH");
        Path firstLog = directory.resolve("first.log");
        try (OwnRedis redis = new OwnRedis(directory);
                RunningShop first = shop(firstLog, redis);
                RunningShop second = shop(directory.resolve("second.log"), redis)) {
            String stored = renderId(first);
            assertThat(renderId(second)).isEqualTo(stored);

            post(second, "/login", "/login", "username=demo&password=demo");
            post(second, "/editor", "/editor/refresh", "");
            String renewed = renderId(first);
            assertThat(renewed).isNotEqualTo(stored).isEqualTo(renderId(second));

            redis.stop();
            assertThat(List.of(renewed, renderId(first), renderId(second), renderId(first), renderId(first)))
                    .doesNotHaveDuplicates();

            redis.start();
            Instant deadline = Instant.now().plus(Duration.ofMinutes(2));
            while (!renderId(first).equals(renderId(second)) && Instant.now().isBefore(deadline)) {
                Thread.sleep(200);
            }
            assertThat(renderId(second)).isEqualTo(renderId(first));
            assertThat(firstLog).content().containsOnlyOnce(WARNING).containsOnlyOnce("the cache store works again");
        }
    }

    private static RunningShop shop(Path log, OwnRedis redis) throws IOException, InterruptedException {
        return new RunningShop(
                log,
                "--smarty.caching-type=redis",
                "--smarty.cache-locking=true",
                "--smarty.cache-store-timeout=5s",
                "--spring.data.redis.url=" + redis.url(),
                "--server.forward-headers-strategy=framework");
    }

    /** Asks as a load balancer does, since pages are kept apart by the host that the visitor named. */
    private String renderId(RunningShop shop) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(shop.url("/")))
                .header("Forwarded", "host=shop.example;proto=https")
                .build();
        HttpResponse<String> response = visitor.send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.body()).contains("Morning mug");
        return find("name=\"render-id\" content=\"(.+?)\"", response.body());
    }

    private void post(RunningShop shop, String page, String action, String fields) throws Exception {
        String form = editor.send(
                        HttpRequest.newBuilder(URI.create(shop.url(page))).build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
        String token = URLEncoder.encode(find("name=\"_csrf\" value=\"(.+?)\"", form), StandardCharsets.UTF_8);
        HttpRequest request = HttpRequest.newBuilder(URI.create(shop.url(action)))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("_csrf=" + token + "&" + fields))
                .build();
        assertThat(editor.send(request, HttpResponse.BodyHandlers.discarding())
                        .headers()
                        .firstValue("Location"))
                .hasValue(shop.url("/"));
    }

    private static String find(String pattern, String page) {
        return Pattern.compile(pattern)
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
