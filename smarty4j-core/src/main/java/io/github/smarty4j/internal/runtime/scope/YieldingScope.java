package io.github.smarty4j.internal.runtime.scope;

import org.jspecify.annotations.Nullable;

/** A component's scope, closed for a while so that a slot can run among its caller's variables. */
public final class YieldingScope {
    private final @Nullable YieldingScope inner;
    private final boolean hides;
    private final VariableScope target;
    private final VariableScope template;
    private final int nesting;
    private final @Nullable Object owner;
    private final @Nullable IncludeSite site;
    private final @Nullable Object includedAs;
    private final @Nullable Object @Nullable [] parameters;
    private final @Nullable Object call;
    private @Nullable Held held;

    private record Held(
            Variable variable,
            @Nullable Object value,
            @Nullable Loop loop,
            @Nullable Held next) {}

    private YieldingScope(VariableScope scope, @Nullable YieldingScope inner) {
        this.inner = inner;
        this.hides = scope.hidingSerial == scope.serial;
        this.target = scope.target;
        this.template = scope.template;
        this.nesting = scope.nesting;
        this.owner = scope.owner;
        this.site = scope.site;
        this.includedAs = scope.includedAs;
        this.parameters = scope.parameters;
        this.call = scope.call;
        for (Variable variable = scope.fresh; variable != null; variable = variable.nextFresh) {
            held = new Held(variable, variable.value, variable.loop, held);
        }
        for (Variable.Shadow shadow = scope.shadows; shadow != null; shadow = shadow.nextInScope) {
            held = new Held(shadow.variable, shadow.variable.value, shadow.variable.loop, held);
        }
    }

    /** Closes all scopes inside one, of which there is at least one. They still count towards the depth of calls. */
    public static YieldingScope inside(VariableScope outer, Variables variables) {
        YieldingScope suspended = null;
        do {
            suspended = new YieldingScope(variables.level, suspended);
            variables.close();
        } while (variables.level.depth > outer.depth);
        return suspended;
    }

    /** Opens them again as they were. Each depth has one scope object, so references to them hold. */
    public void resume(Variables variables) {
        for (YieldingScope next = this; next != null; next = next.inner) {
            next.reopen(variables);
        }
    }

    private void reopen(Variables variables) {
        VariableScope scope = variables.reopen(target);
        scope.template = template;
        scope.nesting = nesting;
        scope.owner = owner;
        scope.site = site;
        scope.includedAs = includedAs;
        scope.parameters = parameters;
        scope.call = call;
        if (hides) {
            variables.hideCallers();
        }
        for (Held one = held; one != null; one = one.next()) {
            scope.bind(one.variable(), one.value());
            one.variable().loop = one.loop();
        }
    }
}
