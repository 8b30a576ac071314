package io.github.smarty4j;

import org.jspecify.annotations.Nullable;

/** Hears what the engine does, for metrics and tracing. It is called from many threads. */
public interface Observer {

    /** Called when a template starts to compile. */
    default Span compiling(String template) {
        return failure -> {};
    }

    /** A piece of work that has started. */
    @FunctionalInterface
    interface Span {

        /** Called once, on the thread that started the work, with the failure if there was one. */
        void end(@Nullable Throwable failure);
    }
}
