package io.github.smarty4j.internal.runtime;

import org.jspecify.annotations.Nullable;

/** Prints values at one tag, where escaping for HTML text would not be right. */
public interface ValuePrinter {
    void print(@Nullable Object value, Render render);
}
