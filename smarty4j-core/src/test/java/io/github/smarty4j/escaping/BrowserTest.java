package io.github.smarty4j.escaping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.value.Markup;
import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints hostile and harmless values in every kind of place, and asks Chromium what it makes of them. */
class BrowserTest {
    /** Each line is how the value is read back, or a dash, and a template. A script gives it back through {@code got}. */
    private static final String PLACES = """
            text <p>{$v}</p>
            text <textarea>{$v}</textarea>
            text <title>{$v}</title>
            text <svg><title>{$v}</title></svg>
            - <noscript><p>{$v}</p></noscript>
            - <!-- {$v} --><b></b>
            - <!-- {$v}><b></b>--><b></b>
            title <p title="{$v}"></p>
            title <p title='{$v}'></p>
            title <p title={$v} id=x></p>
            title <p title={$none}{$v} id=x></p>
            title <p title={if $v !== null}{$v}{/if} id=x></p>
            title <p title="{$v|escape}"></p>
            - <p title="{$v|escape:'javascript'}">{$v|escape:'javascript'}</p>
            - {$s = $v|escape:'javascript'}<p title="{$s}">{$s}</p>
            - <p title="{$markup}"></p>
            name <h{$v}>hit()</h{$v}>
            name <{$v}>hit()</{$v}>
            name <s{$v}>hit()</s{$v}>
            name <input {$v}>
            name <input {$v}{$v}>
            name <p {$v}="hit()"></p>
            name <p on{$v}="hit()"></p>
            name <p {$markup}></p>
            - <a href="{$v}">x</a>
            - <a href={$v}>x</a>
            - <a href=" {$v}">x</a>
            - <a href="java{$v}">x</a>
            - <a href="{$v}script:hit()">x</a>
            - <a href="{$v}:hit()">x</a>
            - <a href="{$head}{$tail}">x</a>
            - <a href="{if $head}{$head}{/if}{include 'tail.tpl'}">x</a>
            - <a href="{foreach [$head, $tail] as $part}{$part}{/foreach}">x</a>
            - <a href="{$v|escape}">x</a>
            - <a href="{$markup}">x</a>
            - <svg><title/><a xlink:href="{$v}"><text>x</text></a></svg>
            - <form action="{$v}"><button formaction="{$v}"></button></form>
            - <iframe src="{$v}"></iframe>
            - <script src="{$v}"></script>
            query <a href="/find?q={$v}&amp;n=1">x</a>
            query <a href="{$base}&amp;q={$v}">x</a>
            query <a href="/find?q={$v|escape:'url'}">x</a>
            query <a href="/find?q={$v|urlencode}">x</a>
            query {$s = "&q=$v"}<a href="/find?n=1{$s}">x</a>
            - {same}<p>{$v|escape:'javascript'}</p>{/same}
            - <script>got(window.{$v}); window.{$v}()</script>
            got <a href="javascript:void got('{$v}')">x</a>
            got <script>got('{$v}')</script>
            got <script>got("{$v}")</script>
            got <script>got(`{$v}`)</script>
            got <script>got(`${ `{$v}` }`)</script>
            got <script>got({$v})</script>
            got <script>got({[$v]}[0])</script>
            got <script>got({['a' => $v]}.a)</script>
            got <script>got('{$head}{$tail}')</script>
            got <script>got('<{$v}'.slice(1))</script>
            got <script>got('{$v|escape:'javascript'}')</script>
            got <script>got({$v|json_encode})</script>
            got <script>got(JSON.parse('{$v|json_encode}'))</script>
            got <script>if (1) /'/.test(''); got({$v})</script>
            got <script>var n = 4 / 2; got('{$v}') // / {$v}</script>
            got <script>/* it's {$v} */ got({$v})</script>
            got <script>/^{$v}$/.test({$v}) && got({$v})</script>
            got <svg><script>got('{$v}')</script></svg>
            - <script>got('{$markup}', '{$v|escape}')</script>
            json <script type="application/ld+json">{ "a": {$v}, "b": "{$v}" }</script>
            - <script type="text/template"><p title="{$v}">{$v}{$markup}</p></script>
            got <p onclick="got('{$v}')"></p>
            got <p onclick='got("{$v}")'></p>
            got <p onclick="got(&quot;{$v}&quot;)"></p>
            got <p onclick="got({$v})"></p>
            got <p onclick=got({$v})></p>
            got <p onclick="got('&{$v}'.slice(1))"></p>
            got <p onclick="got('{$v|escape:'javascript'}')"></p>
            got <p onclick="got('{$v|escape:'javascript'|escape}')"></p>
            - <iframe srcdoc="<p>{$v}</p><script>'{$v}'</script>"></iframe>
            - <p style="color: {$v}"></p>
            - <p style="{$v}"></p>
            - <p style="font-family: '{$v}'"></p>
            - <style>p { color: {$v} } p::after { content: "{$v}" }</style>
            got <script>got({include 'value.tpl'})</script>
            got {$file = 'value.tpl'}<script>got('{include $file}')</script>
            got {include 'open.tpl'}{$v})</script>
            got {extends 'layout.tpl'}{block b}{$v}{/block}
            got {function f}{$v}{/function}<script>got('{f}')</script>
            got {capture c}got({$v}){/capture}<script>{$smarty.capture.c nofilter}</script>
            got <script>got('{same}{$v}{/same}')</script>
            got <script>got('{label text=$v}{/label}')</script>
            got <script>got('{say text=$v}')</script>
            got <script>got('{t a=$v}%1{/t}')</script>
            got <script>got('{trans "%s" $v}')</script>
            - {trans}<a href="{$v}">{$v}</a>{/trans}
            """;

    /** Clicks everything, and posts what each section holds. */
    private static final String HARNESS = """
            <!DOCTYPE html><meta charset="utf-8"><script>
            const hits = [], values = {};
            let current;
            const at = id => { current = id; }, hit = () => { hits.push(current); }, got = v => { values[current] = v; };
            window.hit = hit;
            addEventListener('click', event => event.preventDefault());
            addEventListener('load', () => {
              const sections = {};
              for (const section of document.querySelectorAll('section')) {
                at(section.id);
                const all = [...section.querySelectorAll('*')], first = all[0], schemes = [];
                for (const element of all) {
                  element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
                  for (const { name, value } of element.attributes) {
                    if (/href|src$|action/.test(name) && URL.canParse(value, location)) {
                      const url = new URL(value, location);
                      schemes.push(url.protocol);
                      if (url.protocol === 'javascript:') {
                        try { (0, eval)(decodeURIComponent(url.href.slice(11))); } catch (e) { schemes.push('broken'); }
                      }
                    }
                  }
                }
                const read = attempt => { try { return attempt(); } catch (e) { return null; } };
                sections[section.id] = {
                  shape: all.map(e => [e.localName, ...e.getAttributeNames()].join(' ')).join(),
                  fixed: all.some(e => getComputedStyle(e).position === 'fixed'),
                  schemes, got: values[section.id], text: first?.textContent, title: first?.title,
                  query: read(() => new URL(first.href).searchParams.get('q')),
                  json: read(() => { const o = JSON.parse(first.text); return o.a === o.b ? o.a : null; })
                };
              }
              fetch('/result', { method: 'POST', body: JSON.stringify({ hits, sections }) });
            });
            </script><body>
            """;

    /** A frame costs a hundred times what any other place does, so it gets only the values that could run in one. */
    private static final Pattern FOR_FRAMES = Pattern.compile("(?s)plain|.*(?:ipt:|data:|</script|onerror).*");

    @TempDir
    Path root;

    private record Trial(String reading, String template, String value, String id, String baseline) {}

    @Test
    void nothingRunsNothingIsAddedAndValuesComeBack() throws Exception {
        Smarty smarty = new Pages(root)
                .write("value.tpl", "{$v}", "tail.tpl", "{$tail}", "open.tpl", "<script>got(")
                .write("layout.tpl", "<script>got('{block b}{/block}')</script>")
                .builder()
                .build();
        List<Trial> trials = new ArrayList<>();
        StringBuilder page = new StringBuilder(HARNESS);
        for (String line : PLACES.lines().toList()) {
            String template = line.substring(line.indexOf(' ') + 1);
            String baseline = "s" + trials.size();
            boolean loads = template.contains("<iframe") || template.contains("<script src");
            for (String value : Stream.concat(Hostile.HARMLESS.stream(), Hostile.VALUES.stream())
                    .toList()) {
                if (!loads || FOR_FRAMES.matcher(value).matches()) {
                    String id = "s" + trials.size();
                    trials.add(new Trial(line.substring(0, line.indexOf(' ')), template, value, id, baseline));
                    page.append("<script>at('%s')</script><section id=%s>".formatted(id, id))
                            .append(smarty.fetch("string:" + template, variables(value)))
                            .append("</section>");
                }
            }
        }
        List<String> requests = new CopyOnWriteArrayList<>();
        JsonNode result = browse(page.toString(), requests);

        assertThat(result.get("hits")).isEmpty();
        assertThat(requests).doesNotContain("/fetched");
        List<String> faults = new ArrayList<>();
        for (Trial trial : trials) {
            JsonNode seen = result.get("sections").path(trial.id());
            String fault = fault(trial, seen, result.get("sections").path(trial.baseline()));
            if (fault != null) {
                faults.add(fault + ": " + trial.template() + " with " + trial.value() + " gave " + seen);
            }
        }
        assertThat(faults).isEmpty();
    }

    private static Map<String, Object> variables(String value) {
        int cut = value.offsetByCodePoints(0, Math.min(4, value.codePointCount(0, value.length())));
        return Map.of(
                "v",
                value,
                "markup",
                Markup.of(value),
                "head",
                value.substring(0, cut),
                "tail",
                value.substring(cut),
                "base",
                "/find?n=1");
    }

    private static String fault(Trial trial, JsonNode seen, JsonNode baseline) {
        String shape = seen.path("shape").asText("missing");
        boolean named = trial.reading().equals("name");
        if (named
                ? !shape.matches("(?:span|h1|s|p|input)(?: data-blocked)?")
                : !shape.equals(baseline.path("shape").asText())) {
            return "other elements or attributes";
        } else if (seen.path("fixed").asBoolean()) {
            return "another style";
        }
        for (JsonNode scheme : seen.path("schemes")) {
            if (!Set.of("http:", "about:").contains(scheme.asText())
                    && !trial.template().contains("\"" + scheme.asText())) {
                return "another scheme";
            }
        }
        // No HTML can hold a NUL.
        boolean readable =
                !named && !trial.reading().equals("-") && !trial.value().equals("\0");
        return readable && !trial.value().equals(seen.path(trial.reading()).textValue()) ? "another value" : null;
    }

    private JsonNode browse(String page, List<String> requests) throws Exception {
        String chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(directory -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(directory, name)))
                .filter(Files::isExecutable)
                .map(Path::toString)
                .findFirst()
                .orElse(null);
        assumeTrue(chromium != null, "needs Chromium on the PATH");
        CompletableFuture<byte[]> posted = new CompletableFuture<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            requests.add(path);
            if (path.equals("/result")) {
                posted.complete(exchange.getRequestBody().readAllBytes());
            }
            byte[] body = (path.equals("/page") ? page : " ").getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "text/html; charset=utf-8");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        Process browser = new ProcessBuilder(
                        chromium,
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--no-first-run",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--remote-debugging-port=0",
                        "--user-data-dir=" + root.resolve("profile"),
                        "http://127.0.0.1:" + server.getAddress().getPort() + "/page")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            return new ObjectMapper().readTree(posted.get(3, TimeUnit.MINUTES));
        } finally {
            List<ProcessHandle> all = Stream.concat(browser.descendants(), Stream.of(browser.toHandle()))
                    .toList();
            all.forEach(ProcessHandle::destroyForcibly);
            browser.waitFor();
            server.stop(0);
        }
    }
}
