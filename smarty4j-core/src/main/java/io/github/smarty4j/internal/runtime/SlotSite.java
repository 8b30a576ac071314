package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.internal.bind.component.FilledSlot;

/** What is fixed about one {@code {slot}} tag, or about the body of a call. */
public final class SlotSite {
    final FilledSlot slot;
    final int body;
    final int[] variables;
    final boolean conditional;

    /**
     * Describes a slot.
     *
     * @param body its number among the slots of its template
     * @param variables where the values go that the component hands over
     * @param conditional whether it stands in an {@code {if}}
     */
    public SlotSite(String name, int body, int[] variables, boolean conditional) {
        this.slot = new FilledSlot(name, variables.length);
        this.body = body;
        this.variables = variables.clone();
        this.conditional = conditional;
    }
}
