package io.github.smarty4j.spring.internal.caching;

import io.github.smarty4j.spring.internal.web.PageSender;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.validation.Errors;
import org.springframework.web.servlet.support.RequestContextUtils;

/**
 * The requests and responses that never share a page, whatever the application reads of them. Each rule gives its
 * reason, or null. For all others, {@link RequestWatch} decides.
 */
final class Bypass {
    static final boolean SECURITY = ClassUtils.isPresent(
            "org.springframework.security.web.authentication.WebAuthenticationDetails", Bypass.class.getClassLoader());
    static final String USER = "the request has a user";
    static final String SESSION = "the request has a session";

    private Bypass() {}

    /** The rules that hold even if the controller gives a cache id. */
    static @Nullable String always(HttpServletRequest request, HttpServletResponse response) {
        if (request.getDispatcherType() == DispatcherType.ERROR || response.getStatus() != HttpServletResponse.SC_OK) {
            return "it is an error page, or its status is not 200";
        }
        return request.getHeader(HttpHeaders.AUTHORIZATION) != null ? "the request has an Authorization header" : null;
    }

    static @Nullable String withoutId(HttpServletRequest request, HttpServletResponse response, Map<String, ?> model) {
        if (!isSafeMethod(request)) {
            return "the method is neither GET nor HEAD";
        }
        if (hasBody(request)) {
            return "the request has a body, or parameters that are not in its query";
        }
        String visitor = knownVisitor(request);
        if (visitor != null) {
            return visitor;
        }
        Map<String, ?> flash = RequestContextUtils.getInputFlashMap(request);
        if (flash != null && !flash.isEmpty()) {
            return "the request has flash attributes";
        }
        if (request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) != null) {
            return "it answers an exception";
        }
        for (Object value : model.values()) {
            if (value instanceof Errors errors && errors.hasErrors()) {
                return "the model has binding errors";
            }
        }
        if (PageSender.isShared(request, response)) {
            return "it is one of several views in the response";
        }
        if (response.containsHeader(HttpHeaders.SET_COOKIE)) {
            return "the response sets a cookie";
        }
        if (mentions(response, HttpHeaders.CACHE_CONTROL, "private")
                || mentions(response, HttpHeaders.CACHE_CONTROL, "no-store")) {
            return "the response is marked private or no-store";
        }
        return mentions(response, HttpHeaders.VARY, "*") ? "the response varies by everything" : null;
    }

    static boolean isSafeMethod(HttpServletRequest request) {
        return request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
    }

    static @Nullable String knownVisitor(HttpServletRequest request) {
        if (request.getUserPrincipal() != null
                || request.getAttribute("jakarta.servlet.request.X509Certificate") != null
                || (SECURITY && SecurityUser.isPresent())) {
            return USER;
        }
        return request.getSession(false) != null ? SESSION : null;
    }

    private static boolean hasBody(HttpServletRequest request) {
        if (request.getContentType() != null
                || request.getContentLengthLong() > 0
                || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null) {
            return true;
        }
        String query = Objects.toString(request.getQueryString(), "") + "&"
                + Objects.toString(request.getAttribute(RequestDispatcher.FORWARD_QUERY_STRING), "");
        try {
            return request.getParameterMap().values().stream()
                            .flatMap(Arrays::stream)
                            .count()
                    > StringUtils.tokenizeToStringArray(query, "&").length;
        } catch (IllegalStateException malformed) {
            // Tomcat 11 throws this, and a page that reads no parameter should not fail for it.
            return true;
        }
    }

    private static boolean mentions(HttpServletResponse response, String header, String word) {
        for (String value : response.getHeaders(header)) {
            if (value.toLowerCase(Locale.ROOT).contains(word)) {
                return true;
            }
        }
        return false;
    }
}
