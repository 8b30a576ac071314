package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.scope.Deferred;
import org.jspecify.annotations.Nullable;

/** Stands for a variable's value while a page is recorded, if it is known only when the page is replayed. */
final class Withheld extends Deferred {
    final String name;
    private final Recording recording;

    Withheld(String name, Recording recording) {
        this.name = name;
        this.recording = recording;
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
