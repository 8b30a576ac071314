package io.github.smarty4j.internal.runtime;

/** A compiled {@code {function}}. */
public final class TemplateFunction {
    final int body;
    final int[] slots;
    final int defaults;

    /**
     * Describes a function.
     *
     * @param slots the variables that have default values
     * @param defaults the section that computes those values, if there are any
     */
    public TemplateFunction(int body, int[] slots, int defaults) {
        this.body = body;
        this.slots = slots.clone();
        this.defaults = defaults;
    }
}
