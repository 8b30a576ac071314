package io.github.smarty4j.internal.runtime.scope;

import org.jspecify.annotations.Nullable;

/** A running or finished loop, as its variable's {@code @} properties and {@code $smarty.foreach} show it. */
public abstract class Loop {
    /** The number of the current turn, from 0; -1 before the first. */
    public long index = -1;

    /** Moves to the next turn, and tells whether there is one. */
    public abstract boolean advance();

    /** Reads a property such as {@code iteration}, or null if this kind of loop has no such thing. */
    protected abstract @Nullable Object property(String name);

    /** The property {@code index}, which is read far more than any other. */
    @Nullable
    Object position() {
        return property("index");
    }

    /** Tells whether it must get its variable back when a loop inside it has used the same one. */
    boolean isRunningForeach() {
        return false;
    }

    /** Tells whether it never ran, which sends it to its else part. */
    public boolean isEmpty() {
        return index < 0;
    }
}
