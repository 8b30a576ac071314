package io.github.smarty4j.plugin;

/** Where a plugin assigns a variable beyond its own template, as the {@code scope} of {@code {assign}} does. */
public enum OuterScope {
    /** The template that included the calling one. */
    PARENT,

    /** The page. */
    ROOT,

    /** All of this render, with its layout. */
    GLOBAL
}
