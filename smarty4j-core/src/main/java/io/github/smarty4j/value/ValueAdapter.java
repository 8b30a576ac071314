package io.github.smarty4j.value;

import org.jspecify.annotations.Nullable;

/**
 * Says what templates see in the place of an object. Register it with {@link
 * io.github.smarty4j.plugin.Registry#adapter}, or declare it as a Spring bean.
 *
 * @param <T> the type that it adapts
 */
@FunctionalInterface
public interface ValueAdapter<T> {

    /**
     * Returns what stands for the value: a string, a number, a date, a map, a list, another object or null. It is
     * called on each use, from any thread, so it should be cheap.
     */
    @Nullable
    Object adapt(T value);
}
