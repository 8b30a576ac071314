package io.github.smarty4j.internal.runtime;

import org.jspecify.annotations.Nullable;

/** A compiled {@code {function}}. */
public final class TemplateFunction {
    final int body;
    final int[] slots;
    final int defaults;
    final @Nullable Object[] constants;

    /**
     * Describes a function.
     *
     * @param slots the variables that have default values
     * @param defaults the section that computes those values; -1 if they are the {@code constants}
     */
    public TemplateFunction(int body, int[] slots, int defaults, @Nullable Object[] constants) {
        this.constants = constants.clone();
        this.body = body;
        this.slots = slots.clone();
        this.defaults = defaults;
    }
}
