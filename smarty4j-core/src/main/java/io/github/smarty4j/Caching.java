package io.github.smarty4j;

/** Whether pages are cached, and which lifetime ends them: the option {@code caching}. */
public enum Caching {
    /** Pages are not cached. */
    OFF,
    /** A page is as old as the {@code cache_lifetime} of the render that asks for it allows. */
    CURRENT,
    /** A page lives for the {@code cache_lifetime} of the render that stored it. */
    SAVED
}
