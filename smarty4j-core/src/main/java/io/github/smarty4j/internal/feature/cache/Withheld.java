package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.scope.Deferred;
import io.github.smarty4j.internal.runtime.scope.Loop;
import io.github.smarty4j.internal.runtime.scope.Variable;
import org.jspecify.annotations.Nullable;

/** Stands for a variable's value while a page is recorded, if it is known only when the page is replayed. */
final class Withheld extends Deferred {
    final String name;

    /** Set once a stored loop has borrowed the variable. */
    final @Nullable Borrowed borrowed;

    private final Recording recording;

    /** How many assignments holes had made when the replay got this value. */
    private final int since;

    /**
     * What stored loops have done to a variable, which the replay has not seen.
     *
     * @param last the item that the variable keeps if it turns out to have had no value
     * @param loop the loop that it then has, if it is a loop's name
     * @param overwritten whether a hole in such a loop has assigned it, so that the replay has lost the value
     */
    record Borrowed(@Nullable Object last, @Nullable Loop loop, boolean overwritten) {}

    Withheld(String name, Recording recording) {
        this(name, recording, recording.assignments(), null);
    }

    private Withheld(String name, Recording recording, int since, @Nullable Borrowed borrowed) {
        this.name = name;
        this.recording = recording;
        this.since = since;
        this.borrowed = borrowed;
    }

    @Override
    protected Object afterLoop(Variable variable) {
        Variable.Binding now = variable.snapshot().get(0);
        Borrowed first = borrowed != null ? borrowed : new Borrowed(now.value(), now.loop(), false);
        boolean overwritten = first.overwritten() || recording.isAssignedSince(name, since);
        return new Withheld(name, recording, since, new Borrowed(first.last(), first.loop(), overwritten));
    }

    @Override
    public @Nullable Object get() {
        throw recording.live("the nocache variable $" + name + " is read outside a hole");
    }

    @Override
    public boolean isPending() {
        return true;
    }
}
