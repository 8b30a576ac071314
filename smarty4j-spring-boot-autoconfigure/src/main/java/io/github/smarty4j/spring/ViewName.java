package io.github.smarty4j.spring;

import org.jspecify.annotations.Nullable;

/** Reads view names of the form {@code page} and {@code page :: block}. */
final class ViewName {
    private static final String SEPARATOR = "::";
    private static final int LONGEST = 1000;

    private ViewName() {}

    /** Returns the page's part, without the leading slashes that would make it an absolute path. */
    static String page(String viewName) {
        int separator = viewName.indexOf(SEPARATOR);
        String page =
                separator < 0 ? viewName : viewName.substring(0, separator).stripTrailing();
        int start = 0;
        while (start < page.length() && page.charAt(start) == '/') {
            start++;
        }
        return page.substring(start);
    }

    static @Nullable String block(String viewName) {
        int separator = viewName.indexOf(SEPARATOR);
        return separator < 0
                ? null
                : viewName.substring(separator + SEPARATOR.length()).strip();
    }

    /** Tells whether the name can only denote a template in the configured places. */
    static boolean isPlain(String viewName) {
        if (viewName.length() > LONGEST || viewName.chars().anyMatch(Character::isISOControl)) {
            return false;
        }
        String page = page(viewName);
        return !page.isEmpty() && !page.contains("..") && page.indexOf(':') < 0 && page.indexOf('\\') < 0;
    }
}
