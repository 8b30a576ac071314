package io.github.smarty4j.internal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * How a template was found, so that any process can find it again.
 *
 * @param name its name, or for {@link Way#EVALUATED} its source
 * @param from the template that named it, if that matters
 */
public record Locator(Way way, String name, @Nullable Locator from) {
    /** The ways to a template, and to a config file. */
    public enum Way {
        INCLUDED,
        EXTENDED,
        IMPLIED_PARENT,
        EVALUATED,
        CONFIG,
        /** A part of another template, compiled for some place in a page. */
        VERSION
    }
}
