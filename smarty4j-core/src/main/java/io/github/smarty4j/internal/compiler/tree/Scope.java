package io.github.smarty4j.internal.compiler.tree;

/** Where an assignment lands. */
public enum Scope {
    /** The tag names none: local, unless the template was included with a scope. */
    DEFAULT,
    LOCAL,
    PARENT,
    TPL_ROOT,
    ROOT,
    GLOBAL;

    /** Tells whether the assignment leaves its template. */
    public boolean isOuter() {
        return this != DEFAULT && this != LOCAL;
    }
}
