package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** Modifiers that choose what is printed. */
public final class Defaults {
    private Defaults() {}

    /** The first of the value and its fallbacks that is neither null nor empty text, or else the last. */
    @SmartyModifier("default")
    public static @Nullable Object orElse(@Nullable Object value, @Nullable Object... fallbacks) {
        if (!isMissing(value)) {
            return value;
        }
        return fallbacks.length == 1 ? fallbacks[0] : firstPresent(fallbacks);
    }

    /** Evaluates a value for its effect alone. */
    @SmartyModifier
    public static String noprint(@Nullable Object value) {
        return "";
    }

    /** Whether {@code default} replaces the value. */
    private static boolean isMissing(@Nullable Object value) {
        Object plain = Values.plain(value);
        return plain == null || (plain instanceof String text && text.isEmpty());
    }

    private static @Nullable Object firstPresent(@Nullable Object[] fallbacks) {
        Object chosen = "";
        for (int i = 0; i < fallbacks.length && isMissing(chosen); i++) {
            chosen = fallbacks[i];
        }
        return chosen;
    }
}
