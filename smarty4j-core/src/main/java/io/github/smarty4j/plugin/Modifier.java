package io.github.smarty4j.plugin;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A modifier that takes its values as they come. For typed arguments use {@link SmartyModifier}. */
@FunctionalInterface
public interface Modifier {

    /** Returns the modified value. A string is text, and is auto-escaped when printed. */
    @Nullable
    Object apply(@Nullable Object value, List<@Nullable Object> args);
}
