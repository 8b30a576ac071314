package io.github.smarty4j.spring.internal.caching;

import io.github.smarty4j.spring.internal.web.PageSender;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.util.ClassUtils;
import org.springframework.validation.Errors;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.support.RequestContextUtils;

/** The signs that a page is not the same for all who ask for its address. Each rule gives its reason, or null. */
final class Bypass {
    private static final boolean SECURITY = ClassUtils.isPresent(
            "org.springframework.security.core.context.SecurityContextHolder", Bypass.class.getClassLoader());

    private Bypass() {}

    /** The rules that hold even if the controller gives a cache id. */
    static @Nullable String always(HttpServletRequest request, HttpServletResponse response) {
        if (request.getDispatcherType() == DispatcherType.ERROR || response.getStatus() != HttpServletResponse.SC_OK) {
            return "it is an error page, or its status is not 200";
        }
        return request.getHeader(HttpHeaders.AUTHORIZATION) != null ? "the request has an Authorization header" : null;
    }

    static @Nullable String withoutId(HttpServletRequest request, HttpServletResponse response, Map<String, ?> model) {
        if (!request.getMethod().equals("GET") && !request.getMethod().equals("HEAD")) {
            return "the method is neither GET nor HEAD";
        }
        if (request.getUserPrincipal() != null
                || request.getAttribute("jakarta.servlet.request.X509Certificate") != null
                || (SECURITY && SpringSecurity.hasUser())) {
            return "the request has a user";
        }
        if (request.getSession(false) != null) {
            return "the request has a session";
        }
        Map<String, ?> flash = RequestContextUtils.getInputFlashMap(request);
        if (flash != null && !flash.isEmpty()) {
            return "the request has flash attributes";
        }
        for (Object value : model.values()) {
            if (value instanceof Errors errors && errors.hasErrors()) {
                return "the model has binding errors";
            }
        }
        if (PageSender.isShared(request, response)) {
            return "it is one of several views in the response";
        }
        if (response.containsHeader(HttpHeaders.SET_COOKIE)
                || mentions(response, HttpHeaders.CACHE_CONTROL, "private")
                || mentions(response, HttpHeaders.VARY, "*")) {
            return "the response sets a cookie, is private, or varies by everything";
        }
        return readsHeaders(request) ? "the controller takes a cookie or a header" : null;
    }

    private static boolean mentions(HttpServletResponse response, String header, String word) {
        for (String value : response.getHeaders(header)) {
            if (value.toLowerCase(Locale.ROOT).contains(word)) {
                return true;
            }
        }
        return false;
    }

    private static boolean readsHeaders(HttpServletRequest request) {
        if (request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod handler) {
            for (MethodParameter parameter : handler.getMethodParameters()) {
                if (parameter.hasParameterAnnotation(CookieValue.class)
                        || parameter.hasParameterAnnotation(RequestHeader.class)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Loaded only where Spring Security is, which may know of a user without telling the servlet API. */
    private static final class SpringSecurity {
        static boolean hasUser() {
            Authentication user = SecurityContextHolder.getContext().getAuthentication();
            return user != null && !(user instanceof AnonymousAuthenticationToken);
        }
    }
}
