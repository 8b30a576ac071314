package io.github.smarty4j.plugin;

import org.jspecify.annotations.Nullable;

/** Rewrites each printed value, after its modifiers and before auto-escaping. {@code nofilter} skips it. */
@FunctionalInterface
public interface VariableFilter {

    /** Returns the value to print. */
    @Nullable
    Object filter(@Nullable Object value, Context context);
}
