package io.github.smarty4j.internal.framework;

import io.github.smarty4j.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Lets a framework's errors suggest names as the engine's do. See {@link Spelling}. */
public final class Suggestions {
    private Suggestions() {}

    public static String hint(String name, Iterable<String> known) {
        return Spelling.hint(name, known);
    }

    public static @Nullable String nearest(String name, Iterable<String> known) {
        return Spelling.nearest(name, known);
    }
}
