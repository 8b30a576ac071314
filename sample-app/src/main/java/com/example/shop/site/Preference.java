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
        return justChosen(request)
                .or(() -> Optional.ofNullable(WebUtils.getCookie(request, name))
                        .map(Cookie::getValue)
                        .filter(choices::contains));
    }

    void remember(HttpServletRequest request, HttpServletResponse response) {
        justChosen(request)
                .ifPresent(choice -> response.addHeader(
                        HttpHeaders.SET_COOKIE,
                        ResponseCookie.from(name, choice)
                                .path(request.getContextPath() + "/")
                                .maxAge(Duration.ofDays(365))
                                .httpOnly(true)
                                .sameSite("Lax")
                                .build()
                                .toString()));
    }

    private Optional<String> justChosen(HttpServletRequest request) {
        return Optional.ofNullable(request.getParameter(name)).filter(choices::contains);
    }
}
