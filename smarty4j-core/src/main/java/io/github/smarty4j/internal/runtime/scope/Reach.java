package io.github.smarty4j.internal.runtime.scope;

/** The scope that an assignment names. */
public enum Reach {
    /** None: local, unless the template was included with a scope. */
    DEFAULT,
    LOCAL,
    PARENT,
    ROOT,
    GLOBAL
}
