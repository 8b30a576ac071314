package io.github.smarty4j;

/** When the engine looks whether a template, config file or catalogue has changed: the option {@code compile_check}. */
public enum CompileCheck {
    /** Never: each file is read once. */
    OFF,
    /** On use. */
    ON,
    /** On use, except that a cached page is served without looking. */
    CACHE_MISS
}
