package io.github.smarty4j.plugin;

import io.github.smarty4j.Location;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tag that runs once, when its template compiles, and leaves fixed text. */
@FunctionalInterface
public interface CompilerTag {

    /**
     * Returns the markup that takes the tag's place.
     *
     * @param params the attributes, which must be constants
     * @param at where the tag stands
     */
    String compile(Map<String, @Nullable Object> params, Location at);
}
