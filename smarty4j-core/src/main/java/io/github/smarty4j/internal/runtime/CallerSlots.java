package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.internal.runtime.scope.Deferred;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.scope.VariableScope;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.internal.runtime.scope.YieldingScope;
import org.jspecify.annotations.Nullable;

/** The slots that one call has filled, and where it stands. Each runs when the component asks, as if at that place. */
public final class CallerSlots {
    /** Marks the scope of a component whose call has filled none. */
    static final Object NONE = new Object();

    /** Stands for the earlier value of a variable that the caller had not assigned. */
    private static final Object NOT_LOCAL = new Object();

    private final Frame caller;
    private final SlotSite[] slots;
    private final VariableScope scope;
    private final @Nullable Inheritance blocks;
    private final Inheritance.@Nullable Shown shown;

    CallerSlots(Frame caller, SlotSite[] slots) {
        this.caller = caller;
        this.slots = slots;
        this.scope = caller.render.variables.level;
        this.blocks = caller.render.inheritance;
        this.shown = blocks == null ? null : blocks.current;
    }

    /** The slots of the innermost component that is running, or null if it has none. */
    public static @Nullable CallerSlots current(Variables variables) {
        VariableScope level = variables.level.template;
        while (level.call == null && level.outer != null) {
            level = level.outer.template;
        }
        return level.call instanceof CallerSlots filled ? filled : null;
    }

    /** {@code {yield}}; {@code fallback} is the section to run if the slot is not filled, or -1. */
    public static void print(Frame frame, String name, @Nullable Object[] values, int fallback) {
        CallerSlots call = current(frame.render.variables);
        for (int i = 0; call != null && i < call.slots.length; i++) {
            if (call.slots[i].slot.name().equals(name)) {
                call.run(call.slots[i], values);
                return;
            }
        }
        if (fallback >= 0) {
            frame.run(fallback);
        }
    }

    private void run(SlotSite slot, @Nullable Object[] values) {
        Render render = caller.render;
        Variables variables = render.variables;
        if (render.listener != null) {
            render.listener.suspending(scope.depth);
        }
        render.budget.descend();
        Inheritance ownBlocks = render.inheritance;
        Inheritance.Shown ownShown = show(shown);
        render.inheritance = blocks;
        YieldingScope component = YieldingScope.inside(scope, variables);
        hand(slot, values);
        try {
            caller.show(caller.unit.firstSlot + slot.body);
        } finally {
            // A plugin in the component may catch a failure, and expects to find the scopes that it knew.
            variables.leaveTo(scope);
            takeBack(slot, values);
            component.resume(variables);
            render.inheritance = ownBlocks;
            show(ownShown);
            render.budget.ascend();
        }
    }

    /** Makes a block the one that the caller's page is showing, and returns the one that was. */
    private Inheritance.@Nullable Shown show(Inheritance.@Nullable Shown block) {
        if (blocks == null) {
            return null;
        }
        Inheritance.Shown before = blocks.current;
        blocks.current = block;
        return before;
    }

    /** Gives the slot's variables the values, and puts in their place what {@link #takeBack} needs. */
    private void hand(SlotSite slot, @Nullable Object[] values) {
        boolean local = scope.shape().reach() == 0;
        for (int i = 0; i < Math.min(slot.variables.length, values.length); i++) {
            Variable variable = caller.slots[slot.variables[i]];
            Object before = variable.value instanceof Deferred.GrowingText text ? text.get() : variable.value;
            Object value = values[i];
            values[i] = local && variable.depth < scope.depth ? NOT_LOCAL : before;
            caller.render.variables.assign(variable, value);
        }
    }

    private void takeBack(SlotSite slot, @Nullable Object[] before) {
        for (int i = Math.min(slot.variables.length, before.length) - 1; i >= 0; i--) {
            Variable variable = caller.slots[slot.variables[i]];
            if (NOT_LOCAL.equals(before[i])) {
                scope.release(variable);
            } else {
                caller.render.variables.assign(variable, before[i]);
            }
        }
    }
}
