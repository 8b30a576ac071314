package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.value.Markup;
import org.jspecify.annotations.Nullable;

/** Hears what a render does. It may end the work that is under way by throwing a {@link Signal}. */
public interface RenderListener {
    /** A template begins. */
    default void entered(CompiledTemplate unit) {}

    /**
     * The innermost template has ended, and its variables are still set.
     *
     * @param included false for the page and its parents
     */
    default void left(boolean included) {}

    /** A section of this template is about to run. */
    default void running(CompiledTemplate unit) {}

    default void loadedConfig(String name) {}

    /** The scopes inside one depth are about to close while a slot runs, and then to open again. */
    default void suspending(int depth) {}

    /** The output since a mark is about to become a string. */
    default void taking(int mark) {}

    /** The output since a mark is about to become the result of {@code Context.render}; null lets it be taken. */
    default @Nullable Markup rendered(int mark) {
        return null;
    }

    /** The output between two marks is about to be thrown away. */
    default void discarding(int from, int to) {}

    /** {@code $smarty.capture} is about to be read. */
    default void readingCaptures() {}

    /** Something is about to be used that holds for this render alone, such as a request variable. */
    default void usingLive(String what) {}
}
