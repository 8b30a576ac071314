package io.github.smarty4j.spring;

import io.github.smarty4j.Theme;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/**
 * A bean that chooses the theme or tenant whose templates a request sees ahead of the shared ones. Do not name it
 * {@code themeResolver}: Spring 6 keeps that name for a type of its own.
 */
@FunctionalInterface
public interface SmartyThemeResolver {

    /**
     * Returns the request's theme, or null for the shared templates alone. It is asked once a request; if it throws,
     * the error page has no theme. Look the theme up among known ones: never build its directories from request text.
     */
    @Nullable
    Theme resolveTheme(HttpServletRequest request);
}
