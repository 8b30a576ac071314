package com.example.shop.site;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.util.UriComponentsBuilder;

/** Stores a choice and then takes it out of the address, since from the browser's history it would be made again. */
final class PreferenceInterceptor implements HandlerInterceptor {

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException {
        if (!request.getMethod().equals("GET")) {
            return true;
        }
        boolean language = Preference.LANGUAGE.remember(request, response);
        boolean theme = Preference.THEME.remember(request, response);
        if (!language && !theme) {
            return true;
        }
        response.sendRedirect(UriComponentsBuilder.fromPath(request.getRequestURI())
                .query(queryToKeep(request))
                .replaceQueryParam(Preference.LANGUAGE.name())
                .replaceQueryParam(Preference.THEME.name())
                .build()
                .toUriString());
        return false;
    }

    /** The footer's links have no query, as a live search changes it. The address of the page that they are on has. */
    private static @Nullable String queryToKeep(HttpServletRequest request) {
        String page = request.getRequestURL() + "?";
        String referrer = request.getHeader(HttpHeaders.REFERER);
        return referrer != null && referrer.startsWith(page)
                ? referrer.substring(page.length())
                : request.getQueryString();
    }
}
