package io.github.smarty4j.plugin;

import org.jspecify.annotations.Nullable;

/**
 * Takes a plugin's result piece by piece. A {@code void} modifier or function with such a parameter works as if it had
 * returned the pieces as one {@code String}: printed, they go straight to the page and are escaped as their place needs;
 * assigned or modified further, they become that string.
 *
 * <p>It is valid during the plugin's call, on its thread. Applications do not implement this interface: later versions
 * may add methods.
 */
public interface TextWriter extends Appendable {
    /** Adds text, even if it is {@link io.github.smarty4j.value.Markup}. Null is {@code "null"}, as for any Appendable. */
    @Override
    TextWriter append(@Nullable CharSequence text);

    @Override
    TextWriter append(@Nullable CharSequence text, int from, int to);

    @Override
    TextWriter append(char c);

    /** Adds a number's decimal digits. */
    TextWriter append(long number);
}
