package io.github.smarty4j.internal.builtin.tag;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every address here belongs to one of two servers that the test starts on loopback. */
class FetchTest {
    private static final byte[] GIF = HexFormat.of().parseHex("4749463839611e0014000000003b");

    @TempDir
    Path root;

    private final List<String> seenByStranger = new CopyOnWriteArrayList<>();
    private final CountDownLatch finished = new CountDownLatch(1);
    private HttpServer trusted;
    private HttpServer stranger;

    @BeforeEach
    void start() throws IOException {
        Files.createDirectories(root.resolve("templates/img"));
        Files.write(root.resolve("templates/img/a.gif"), GIF);
        Files.write(root.resolve("outside.gif"), GIF);
        stranger = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        stranger.createContext("/", exchange -> {
            seenByStranger.add(exchange.getRequestURI().toString());
            answer(exchange, 200, GIF);
        });
        trusted = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        trusted.createContext("/", exchange -> answer(exchange, 404, GIF));
        trusted.createContext("/page", exchange -> answer(exchange, 200, "<b>é</b>".getBytes(StandardCharsets.UTF_8)));
        trusted.createContext("/a.gif", exchange -> answer(exchange, 200, GIF));
        trusted.createContext("/moved", exchange -> redirect(exchange, "/page"));
        trusted.createContext("/round", exchange -> redirect(exchange, "/round"));
        trusted.createContext("/away", exchange -> redirect(exchange, site(stranger) + "/page"));
        trusted.createContext(
                "/file",
                exchange ->
                        redirect(exchange, root.resolve("outside.gif").toUri().toString()));
        trusted.createContext("/stalled", this::stall);
        stranger.start();
        trusted.start();
    }

    @AfterEach
    void stop() {
        finished.countDown();
        trusted.stop(0);
        stranger.stop(0);
    }

    @Test
    void readsATrustedAddressAndFollowsRedirectsWithinIt() {
        assertThat(fetch("/page", Map.of())).isEqualTo("<b>é</b>");
        assertThat(fetch("/moved", Map.of())).isEqualTo("<b>é</b>");
    }

    @Test
    void neverContactsAServerThatIsNotTrusted() {
        assertThatThrownBy(() -> fetch("/away", Map.of())).hasMessageContainingAll("redirect", "trusted_uri");
        String disguised = "http://127.0.0.1:" + trusted.getAddress().getPort() + "@127.0.0.1:"
                + stranger.getAddress().getPort() + "/";
        for (String address : List.of(site(stranger) + "/", site(stranger) + "/?" + site(trusted), disguised)) {
            assertThatThrownBy(() -> render("{fetch file=$f}", address, Map.of()))
                    .hasMessageContaining("trusted_uri");
            assertThatThrownBy(() -> render("{html_image file=$f}", address, Map.of()))
                    .hasMessageContaining("trusted_uri");
        }
        assertThat(seenByStranger).isEmpty();
    }

    @Test
    void trustsNothingByDefault() {
        assertThatThrownBy(() -> fetch("/page", Map.of("trusted_uri", List.of())))
                .hasMessageContaining("trusted_uri");
    }

    @Test
    void aPolicyHasItsOwnListOfAddresses() {
        SecurityPolicy own =
                SecurityPolicy.builder().trustedUri(pattern(trusted)).build();
        SecurityPolicy other =
                SecurityPolicy.builder().trustedUri(pattern(stranger)).build();
        assertThat(fetch("/page", Map.of("security", own, "max_render_time", "30s")))
                .isEqualTo("<b>é</b>");
        assertThatThrownBy(() -> fetch("/page", Map.of("security", other))).hasMessageContaining("trusted_uri");
    }

    @Test
    void saysWhyAnAddressGaveNoPage() {
        assertThatThrownBy(() -> fetch("/none", Map.of())).hasMessageContaining("answered 404");
        assertThatThrownBy(() -> fetch("/round", Map.of())).hasMessageContaining("more than 5 times");
        assertThatThrownBy(() -> fetch("/file", Map.of())).hasMessageContaining("only http and https");
    }

    @Test
    void stopsAtTheSizeLimit() {
        assertThat(fetch("/page", Map.of("fetch_max_bytes", 9))).isEqualTo("<b>é</b>");
        assertThatThrownBy(() -> fetch("/page", Map.of("fetch_max_bytes", 8))).hasMessageContaining("fetch_max_bytes");
        assertThatThrownBy(() -> render("{fetch file=$f}", "img/a.gif", Map.of("fetch_max_bytes", 8)))
                .hasMessageContaining("fetch_max_bytes");
    }

    @Test
    void givesUpOnABodyThatNeverEnds() {
        assertThatThrownBy(() -> fetch("/stalled", Map.of("fetch_timeout", Duration.ofMillis(200))))
                .hasMessageContaining("fetch_timeout");
    }

    @Test
    void theRendersTimeLimitHoldsWhileWaiting() {
        assertThatThrownBy(() -> fetch("/stalled", Map.of("max_render_time", Duration.ofMillis(200))))
                .hasMessageContaining("max_render_time");
    }

    @Test
    void readsNoFileOutsideTheTemplateDirectories() {
        Path outside = root.resolve("outside.gif");
        for (String file :
                List.of("../outside.gif", outside.toString(), outside.toUri().toString())) {
            assertThatThrownBy(() -> render("{fetch file=$f}", file, Map.of())).isInstanceOf(SmartyException.class);
            assertThat(render("{html_image file=$f}", file, Map.of())).isEmpty();
        }
    }

    @Test
    void anImageTakesItsSizeFromItsFile() {
        assertThat(render("{html_image file=$f}", "/img/a.gif", Map.of()))
                .isEqualTo("<img src=\"/img/a.gif\" alt=\"\" width=\"30\" height=\"20\" />");
        assertThat(render("{html_image file=$f basedir=img width=5}", "a.gif", Map.of()))
                .contains("width=\"5\" height=\"20\"");
        assertThat(render("{html_image file=$f}", site(trusted) + "/a.gif", Map.of()))
                .contains("width=\"30\" height=\"20\"");
    }

    private String fetch(String path, Map<String, ?> options) {
        return render("{fetch file=$f}", site(trusted) + path, options);
    }

    private String render(String template, String file, Map<String, ?> options) {
        return Smarty.builder()
                .options(Map.of("template_dir", root.resolve("templates").toString(), "trusted_uri", pattern(trusted)))
                .options(options)
                .build()
                .fetch("string:" + template, Map.of("f", file));
    }

    private static String site(HttpServer server) {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private static String pattern(HttpServer server) {
        return "#^" + site(server).replace(".", "\\.") + "$#";
    }

    private static void redirect(HttpExchange exchange, String location) throws IOException {
        exchange.getResponseHeaders().add("Location", location);
        answer(exchange, 302, new byte[0]);
    }

    private static void answer(HttpExchange exchange, int status, byte[] body) throws IOException {
        exchange.sendResponseHeaders(status, 0);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(body);
        }
    }

    private void stall(HttpExchange exchange) throws IOException {
        exchange.sendResponseHeaders(200, 0);
        exchange.getResponseBody().flush();
        try {
            finished.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
