package io.github.smarty4j.spring.internal.web;

import io.github.smarty4j.RequestVariables;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** PHP's request arrays, read from a servlet request when a template first asks for one. */
public final class ServletVariables implements RequestVariables {
    private final HttpServletRequest request;

    /** Reads nothing yet. */
    public ServletVariables(HttpServletRequest request) {
        this.request = request;
    }

    @Override
    public Map<String, ? extends @Nullable Object> read(String group) {
        return switch (group) {
            case "get" -> parameters(true, false);
            case "post" -> parameters(false, true);
            case "request" -> parameters(true, true);
            case "cookies" -> cookies();
            case "session" -> session();
            case "server" -> server();
            // The process's environment holds secrets, and is no part of the request.
            default -> Map.of();
        };
    }

    /** The servlet API merges the two sources, with the query's values of each name ahead of the body's. */
    private Map<String, @Nullable Object> parameters(boolean query, boolean body) {
        Parameters parameters = new Parameters();
        Map<String, Integer> inQuery = countQueryValues();
        boolean hasBody =
                !request.getMethod().equals("GET") && !request.getMethod().equals("HEAD");
        request.getParameterMap().forEach((name, values) -> {
            int split = hasBody ? Math.min(inQuery.getOrDefault(name, 0), values.length) : values.length;
            for (int i = query ? 0 : split; i < (body ? values.length : split); i++) {
                parameters.add(name, values[i]);
            }
        });
        return parameters.values();
    }

    private Map<String, Integer> countQueryValues() {
        Map<String, Integer> counts = new HashMap<>();
        for (String pair : StringUtils.delimitedListToStringArray(request.getQueryString(), "&")) {
            int equals = pair.indexOf('=');
            counts.merge(decode(equals < 0 ? pair : pair.substring(0, equals)), 1, Integer::sum);
        }
        return counts;
    }

    private Map<String, String> cookies() {
        Map<String, String> values = new LinkedHashMap<>();
        Cookie[] cookies = request.getCookies();
        if (cookies != null) {
            for (Cookie cookie : cookies) {
                // Browsers send the most specific cookie of a name first. A plus sign in one is not a space.
                values.putIfAbsent(cookie.getName(), decodeCookie(Objects.toString(cookie.getValue(), "")));
            }
        }
        return values;
    }

    private Map<String, @Nullable Object> session() {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        HttpSession session = request.getSession(false);
        if (session != null) {
            for (String name : Collections.list(session.getAttributeNames())) {
                values.put(name, session.getAttribute(name));
            }
        }
        return values;
    }

    private Map<String, Object> server() {
        Map<String, Object> values = new LinkedHashMap<>();
        String path = originalPath();
        String query = originalQuery();
        values.put("REQUEST_METHOD", request.getMethod());
        values.put("REQUEST_SCHEME", request.getScheme());
        values.put("REQUEST_URI", query.isEmpty() ? path : path + "?" + query);
        values.put("REQUEST_TIME", Instant.now().getEpochSecond());
        values.put("QUERY_STRING", query);
        // Templates use these two to link to the page that they are on, which here is the request's path.
        values.put("SCRIPT_NAME", path);
        values.put("PHP_SELF", path);
        values.put("CONTEXT_PATH", request.getContextPath());
        values.put("SERVER_NAME", request.getServerName());
        values.put("SERVER_PORT", Integer.toString(request.getServerPort()));
        values.put("SERVER_PROTOCOL", request.getProtocol());
        values.put("REMOTE_PORT", Integer.toString(request.getRemotePort()));
        putPresent(values, "SERVER_ADDR", request.getLocalAddr());
        putPresent(values, "REMOTE_ADDR", request.getRemoteAddr());
        putPresent(values, "REMOTE_USER", request.getRemoteUser());
        putPresent(values, "PATH_INFO", request.getPathInfo());
        putPresent(values, "CONTENT_TYPE", request.getContentType());
        putPresent(values, "CONTENT_LENGTH", request.getHeader("Content-Length"));
        putPresent(values, "HTTPS", request.isSecure() ? "on" : null);
        for (String header : Collections.list(request.getHeaderNames())) {
            // A header with an underscore could pose as one that a proxy sets, and credentials are not for pages.
            if (header.indexOf('_') < 0 && !StringUtils.endsWithIgnoreCase(header, "Authorization")) {
                values.put(
                        "HTTP_" + header.toUpperCase(Locale.ROOT).replace('-', '_'),
                        String.join(", ", Collections.list(request.getHeaders(header))));
            }
        }
        return values;
    }

    /** The path that the browser asked for, even after a forward or on an error page. */
    private String originalPath() {
        Object path = request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI);
        if (path == null) {
            path = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI);
        }
        return path == null ? request.getRequestURI() : path.toString();
    }

    private String originalQuery() {
        boolean forwarded = request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) != null;
        return Objects.toString(
                forwarded ? request.getAttribute(RequestDispatcher.FORWARD_QUERY_STRING) : request.getQueryString(),
                "");
    }

    private static void putPresent(Map<String, Object> values, String name, @Nullable String value) {
        if (value != null) {
            values.put(name, value);
        }
    }

    private static String decodeCookie(String value) {
        try {
            return StringUtils.uriDecode(value, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return value;
        }
    }

    private static String decode(String name) {
        try {
            return URLDecoder.decode(name, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return name;
        }
    }
}
