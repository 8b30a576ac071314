package io.github.smarty4j.spring.internal.web;

import io.github.smarty4j.Location;
import io.github.smarty4j.SmartyException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpHeaders;
import org.springframework.web.util.HtmlUtils;

/** The page that shows a developer where a template failed. It is no template itself: the engine's set-up may be at fault. */
public final class FailurePage {
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <title>Template error</title>
            <style>
            :root { color-scheme: light dark }
            body { font: 16px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 3rem auto; padding: 0 1rem }
            h1 { font-size: 1.4rem; color: #d33 }
            h2 { font-size: 1rem; margin-bottom: .25rem }
            pre { margin-top: 0; padding: .75rem 1rem; border-radius: 6px; background: #8882; white-space: pre-wrap }
            mark { background: #d334; color: inherit; border-bottom: 2px solid #d33 }
            </style>
            <h1>%s</h1>
            %s<details><summary>Stack trace</summary><pre>%s</pre></details>
            <p><small>This page is shown in development only. Set smarty.development=false to see your own.</small>
            """;

    private FailurePage() {}

    /** Answers with status 500 and the failure's reason, source line and include chain. */
    public static void send(SmartyException failure, HttpServletResponse response) throws IOException {
        response.resetBuffer();
        response.setStatus(HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        response.setContentType("text/html;charset=UTF-8");
        response.getOutputStream().write(html(failure).getBytes(StandardCharsets.UTF_8));
    }

    private static String html(SmartyException failure) {
        StringBuilder places = new StringBuilder();
        Location location = failure.getLocation();
        if (location != null) {
            places.append(place("", location));
        }
        for (Location includer : failure.getIncludeChain()) {
            places.append(place("included from ", includer));
        }
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return PAGE.formatted(escape(failure.getReason()), places, escape(trace.toString()));
    }

    private static String place(String label, Location at) {
        String line = at.sourceLine();
        int start = Math.max(0, Math.min(at.column() - 1, line.length()));
        int end = start == line.length() ? start : line.offsetByCodePoints(start, 1);
        while (end < line.length() && Character.isJavaIdentifierPart(line.charAt(end))) {
            end++;
        }
        return "<h2>" + label + escape(at.toString()) + "</h2>\n<pre>" + escape(line.substring(0, start)) + "<mark>"
                + escape(line.substring(start, end)) + "</mark>" + escape(line.substring(end)) + "</pre>\n";
    }

    private static String escape(String text) {
        return HtmlUtils.htmlEscape(text, StandardCharsets.UTF_8.name());
    }
}
