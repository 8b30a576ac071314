package io.github.smarty4j.internal.bind.plugin;

import io.github.smarty4j.value.Markup;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a plugin's context must be for a plugin that writes its result to be called with {@link Plugin#call}. */
public interface Writers {
    /** Hands a {@link io.github.smarty4j.plugin.TextWriter} to a call, and returns its result or else its text. */
    @Nullable
    Object text(Function<Object, @Nullable Object> call);

    /** Hands an {@link io.github.smarty4j.plugin.HtmlWriter} to a call, and returns what it wrote. */
    Markup markup(Function<Object, @Nullable Object> call);
}
