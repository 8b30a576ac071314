package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.scope.Loop;
import org.jspecify.annotations.Nullable;

/** Stands for the loop of a variable that a hole has assigned, since the hole may have run one with it. */
final class WithheldLoop extends Loop {
    private final Withheld variable;

    WithheldLoop(Withheld variable) {
        this.variable = variable;
    }

    @Override
    public boolean advance() {
        return false;
    }

    @Override
    protected @Nullable Object property(String name) {
        return variable.get();
    }
}
