package io.github.smarty4j.internal.runtime;

/** Leaves running templates without being a failure, so it gets neither a position nor a stack trace. */
public class Signal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Signal(String reason) {
        super(reason, null, false, false);
    }
}
