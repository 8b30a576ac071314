package io.github.smarty4j.internal.runtime;

import org.jspecify.annotations.Nullable;

/** A feature that lives outside the compiler. A pass puts it into the tree with {@code Node.Delegate}. */
public interface Directive {
    /**
     * Runs in place of the node.
     *
     * @param values the node's values, evaluated
     * @param body the node's body, for {@link Frame#run}; -1 if it is empty
     */
    void run(Frame frame, @Nullable Object[] values, int body);

    /** If it puts its values, from some index on, into markup that has tags, returns that index; otherwise -1. */
    default int firstValueInMarkup() {
        return -1;
    }

    /** Tells whether it only stands around a tag, which takes its own step of the budget. */
    default boolean wrapsTag() {
        return false;
    }
}
