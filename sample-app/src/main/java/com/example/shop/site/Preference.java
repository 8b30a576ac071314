package com.example.shop.site;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.web.util.WebUtils;

/** A choice that a link such as {@code ?lang=de} makes and a cookie keeps. Any other value is ignored. */
record Preference(String name, List<String> choices) {
    static final Preference LANGUAGE = new Preference("lang", List.of("en", "de", "ja"));
    static final Preference THEME = new Preference("theme", List.of("day", "night"));

    Optional<String> of(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getCookie(request, name))
                .map(Cookie::getValue)
                .filter(choices::contains);
    }

    /** Keeps the choice that a request makes, and tells whether it makes one. */
    boolean remember(HttpServletRequest request, HttpServletResponse response) {
        String choice = request.getParameter(name);
        if (choice == null || !choices.contains(choice)) {
            return false;
        }
        ResponseCookie cookie = ResponseCookie.from(name, choice)
                .path(request.getContextPath() + "/")
                .maxAge(Duration.ofDays(365))
                .httpOnly(true)
                .sameSite("Lax")
                .build();
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
        return true;
    }
}
