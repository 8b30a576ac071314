package io.github.smarty4j.spring.internal.caching;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.spring.Contexts;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** On a real server, behind Spring Security and a proxy's headers: which pages of {@link NosyApplication} are shared. */
class RequestWatchTest {
    private static final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Logger logger = (Logger) LoggerFactory.getLogger("io.github.smarty4j.cache");
    private static final ListAppender<ILoggingEvent> log = new ListAppender<>();
    private static ConfigurableApplicationContext application;

    @BeforeAll
    static void start(@TempDir Path templates) throws IOException {
        Files.writeString(
                templates.resolve("page.tpl"),
                "{$q} {$visit} {url '/a.css' absolute=true} {message 'none' default='text'} {mvc_url 'NA#unmapped'}");
        application = new SpringApplicationBuilder(NosyApplication.class)
                .properties(
                        Contexts.withoutSecurityOrData(),
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "server.forward-headers-strategy=framework",
                        "server.shutdown=immediate",
                        "spring.main.banner-mode=off",
                        "smarty.caching=true",
                        "smarty.template-dir=" + templates)
                .run();
        log.start();
        logger.addAppender(log);
        logger.setAdditive(false);
        logger.setLevel(Level.DEBUG);
    }

    @AfterAll
    static void stop() {
        logger.detachAppender(log);
        logger.setAdditive(true);
        logger.setLevel(null);
        application.close();
    }

    @BeforeEach
    void clear() {
        application.getBean(Smarty.class).clearAllCache();
        log.list.clear();
    }

    private static HttpRequest.Builder get(String path) {
        return HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + application.getEnvironment().getProperty("local.server.port") + path));
    }

    private static HttpRequest.Builder secret(String path) {
        return get(path).header("Q", "secret").header("Cookie", "q=secret");
    }

    private static String send(HttpRequest.Builder request) throws Exception {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/form",
                "/record",
                "/renamed",
                "/header",
                "/vary",
                "/cookie",
                "/entity",
                "/web-request",
                "/model-method",
                "/interceptor",
                "/customizer",
                "/bean",
                "/holder",
                "/thread-local",
                "/unwrapped",
                "/native",
                "/native-argument",
                "/second-resolver",
                "/supplier",
                "/async",
                "/forward",
                "/mapped",
                "/router"
            })
    void showsEachVisitorWhatIsTheirsWhoeverComesFirst(String path) throws Exception {
        assertThat(send(secret(path))).startsWith("secret ");
        assertThat(send(get(path))).startsWith("- ");
        clear();
        assertThat(send(get(path))).startsWith("- ");
        assertThat(send(secret(path))).startsWith("secret ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/plain",
                "/p/mug",
                "/param?q=1",
                "/form?q=1",
                "/record?q=1",
                "/header",
                "/vary",
                "/async",
                "/forward",
                "/mapped",
                "/future",
                "/promise"
            })
    void sharesAnOrdinaryPageBetweenDifferentBrowsers(String path) throws Exception {
        String first = send(browser(path, "1"));

        assertThat(send(browser(path, "2"))).as(log.list::toString).isEqualTo(first);
    }

    private static HttpRequest.Builder browser(String path, String number) {
        return get(path)
                .header("User-Agent", "Browser/" + number)
                .header("Accept", "text/html,*/*;q=0." + number)
                .header("Accept-Language", "de,en;q=0." + number)
                .header("Cookie", "analytics=" + number + "; JSESSIONID=lapsed" + number)
                .header("Referer", "/from/" + number)
                .header("X-Forwarded-For", "192.0.2." + number);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /header        | RequestHeaderMethodArgumentResolver reads the header q, which the response's Vary does not name
            /bean          | NosyApplication reads the header Q
            /supplier      | NosyApplication reads the header Q
            /entity        | org.springframework.web.servlet.mvc.method.annotation.
            /attribute     | reads the request attribute app.nonce
            /address       | NosyApplication reads the client's address
            /details       | NosyApplication reads the client's address in the security context
            /filter-details | NosyApplication reads the client's address in the security context
            /body          | reads the body
            /no-store      | the response is marked private or no-store
            /ended-session | session
            """)
    void saysWhyAPageIsNotCached(String path, String reason) throws Exception {
        String first = send(secret(path).header("X-Forwarded-For", "192.0.2.1"));

        assertThat(send(secret(path).header("X-Forwarded-For", "192.0.2.1"))).isNotEqualTo(first);
        assertThat(log.list)
                .map(ILoggingEvent::getMessage)
                .anyMatch(line -> line.contains("page at " + path) && line.contains(reason));
    }

    @Test
    void keepsPagesApartByTheBrowsersLocaleOnlyIfAFilterReadsSpringsCopy() throws Exception {
        String french = send(get("/filter-locale").header("Accept-Language", "fr"));

        assertThat(send(get("/filter-locale").header("Accept-Language", "it"))).startsWith("it ");
        assertThat(send(get("/filter-locale").header("Accept-Language", "fr"))).isEqualTo(french);
        assertThat(send(get("/plain").header("Accept-Language", "fr")))
                .isEqualTo(send(get("/plain").header("Accept-Language", "it")));
    }

    @Test
    void letsNoBodyDefaceAPage() throws Exception {
        HttpRequest.Builder multipart = get("/param")
                .header("Content-Type", "multipart/form-data; boundary=b")
                .method(
                        "GET",
                        HttpRequest.BodyPublishers.ofString(
                                "--b\r\nContent-Disposition: form-data; name=\"q\"\r\n\r\nsecret\r\n--b--\r\n"));

        assertThat(send(multipart)).startsWith("secret ");
        assertThat(send(get("/param"))).startsWith("- ");
    }

    @Test
    void sharesAPageBetweenHeadAndGetUnlessTheMethodIsRead() throws Exception {
        send(get("/method").method("HEAD", HttpRequest.BodyPublishers.noBody()));
        send(get("/plain").method("HEAD", HttpRequest.BodyPublishers.noBody()));

        assertThat(application.getBean(Smarty.class).clearCache(null, "/plain")).isOne();
        assertThat(send(get("/method"))).startsWith("GET ");
    }

    @Test
    void cachesAPageForEachValueOfAHeaderThatVaryNames() throws Exception {
        String first = send(secret("/vary"));

        assertThat(send(secret("/vary"))).isEqualTo(first);
    }

    @Test
    void takesAControllersIdAsItsPromise() throws Exception {
        send(secret("/promise"));

        assertThat(send(get("/promise"))).startsWith("secret ");
    }

    @Test
    void clearsAPathWithItsParametersAndKeepsTheirPagesApart() throws Exception {
        assertThat(send(get("/p/mug;x=1"))).contains(";x=1");
        assertThat(send(get("/p/mug"))).doesNotContain(";x=1");

        assertThat(application.getBean(Smarty.class).clearCache(null, "/p/mug")).isEqualTo(2);
    }
}
