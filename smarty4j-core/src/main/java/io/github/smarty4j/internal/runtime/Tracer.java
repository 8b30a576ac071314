package io.github.smarty4j.internal.runtime;

/** Hears which templates a render runs, for the debug console. */
public interface Tracer {
    void enter(CompiledTemplate unit);

    /**
     * The innermost template has ended, and its variables are still set.
     *
     * @param included false for the page and its parents
     */
    void leave(boolean included);

    /** A page or a component was looked for in the cache. */
    void cached(String name, boolean hit);
}
