package io.github.smarty4j;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sets the engine's options, by name or through a typed method for each.
 *
 * @param <B> the builder that each method returns
 */
public interface Options<B> {

    /**
     * Sets one option by Smarty's name for it, such as {@code escape_html}.
     *
     * @throws IllegalArgumentException if the name is unknown or the value does not suit it
     */
    B option(String name, @Nullable Object value);

    /** Sets several options by name. Values are strings, numbers, booleans, lists and maps. */
    B options(Map<String, ? extends @Nullable Object> options);
}
