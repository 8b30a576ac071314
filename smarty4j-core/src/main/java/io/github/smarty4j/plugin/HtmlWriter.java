package io.github.smarty4j.plugin;

import org.jspecify.annotations.Nullable;

/**
 * Takes a plugin's markup piece by piece. A {@code void} plugin of any kind with such a parameter works as if it had
 * returned the pieces as {@link io.github.smarty4j.value.Markup}: printed, they go straight to the page.
 *
 * <p>It is valid during the plugin's call, on its thread. Applications do not implement this interface: later versions
 * may add methods.
 */
public interface HtmlWriter {
    /** Adds markup as it is. Never pass it text that a user wrote. */
    HtmlWriter markup(CharSequence html);

    /** Adds a value as {@link Context#escape} gives it: escaped for HTML text or a quoted attribute, unless it is markup. */
    HtmlWriter text(@Nullable Object value);

    /** Runs a block's body here. Unlike {@link Body#render}, that copies nothing. */
    HtmlWriter body(Body body);
}
