package io.github.smarty4j;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a web request gives to templates. Each group is asked for at most once a render, and only if it is used. */
@FunctionalInterface
public interface RequestVariables {

    /**
     * Returns one group of variables.
     *
     * @param group {@code get}, {@code post}, {@code request}, {@code cookies}, {@code session}, {@code server} or
     *     {@code env}
     */
    Map<String, ? extends @Nullable Object> read(String group);
}
