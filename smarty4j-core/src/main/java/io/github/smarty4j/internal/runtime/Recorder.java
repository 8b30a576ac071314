package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Markup;
import org.jspecify.annotations.Nullable;

/** Hears what a render does while its output is being recorded for the cache. */
public interface Recorder {
    /** A section of this template is about to run. */
    void running(CompiledTemplate unit);

    /** A config file is being loaded. */
    void loaded(String config, long fingerprint);

    /** The output since a mark is about to become a string. */
    void taking(int mark);

    /** The output since a mark is about to become the result of {@link Context#render}; null lets it be taken. */
    @Nullable
    Markup rendered(int mark);

    /** The output between two marks is about to be thrown away. */
    void discarding(int from, int to);

    /** {@code $smarty.capture} is about to be read. */
    void readingCaptures();

    /** Returns what to throw, as something is being used that must not be recorded. */
    Signal live(String what);
}
