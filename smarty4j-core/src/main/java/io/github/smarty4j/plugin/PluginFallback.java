package io.github.smarty4j.plugin;

import org.jspecify.annotations.Nullable;

/** Supplies plugins that nobody registered. It is asked when a template compiles, and answers null to pass. */
public interface PluginFallback {

    /** Returns the modifier of this name, or null. */
    default @Nullable Modifier modifier(String name) {
        return null;
    }

    /** Returns the function tag of this name, or null. */
    default @Nullable FunctionPlugin function(String name) {
        return null;
    }

    /** Returns the paired tag of this name, or null. It is asked only if the template closes the tag. */
    default @Nullable BlockPlugin block(String name) {
        return null;
    }
}
