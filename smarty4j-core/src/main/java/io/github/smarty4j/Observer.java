package io.github.smarty4j;

import org.jspecify.annotations.Nullable;

/** Hears what the engine does, for metrics and tracing. It is called from many threads. */
public interface Observer {

    /** Called when a template starts to compile. */
    default Span compiling(String template) {
        return failure -> {};
    }

    /** Called when a page or a component has been looked for in the cache. */
    default void cacheLookup(String template, boolean hit) {}

    /** Called when a call to the cache store has failed or timed out. */
    default void cacheStoreFailed(Throwable failure) {}

    /** A piece of work that has started. */
    @FunctionalInterface
    interface Span {

        /** Called once, on the thread that started the work, with the failure if there was one. */
        void end(@Nullable Throwable failure);
    }
}
