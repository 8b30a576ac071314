package io.github.smarty4j.internal.runtime;

import org.jspecify.annotations.Nullable;

/** The superclass of generated classes. */
public abstract class Code {
    /** For generated classes. */
    protected Code() {}

    /** Runs one of this class's sections, and returns its value if it is an expression. */
    public abstract @Nullable Object run(int entry, Frame frame);
}
