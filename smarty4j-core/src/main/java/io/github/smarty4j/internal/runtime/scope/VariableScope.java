package io.github.smarty4j.internal.runtime.scope;

import io.github.smarty4j.internal.runtime.scope.Variable.Shadow;
import org.jspecify.annotations.Nullable;

/** One scope of variables: the model, a template, or a call of a template function. Each is reused once it ends. */
public final class VariableScope {
    public final @Nullable VariableScope outer;
    public final int depth;

    /** Tells each use of this object from the others. */
    public int serial;

    /** The serial of the last use in which it hid its caller's variables. */
    int hidingSerial = -1;

    /** Where an assignment that names no scope lands. */
    VariableScope target = this;

    /** The scope of the template that this one belongs to: itself, unless it is a function's. */
    public VariableScope template = this;

    /** For a template's scope: how many templates are running, this one included. */
    int nesting;

    /** For a template's scope: its frame, how it was included and with what. */
    public @Nullable Object owner;

    @Nullable
    public IncludeSite site;

    /** The name that {@link #site} was given, if it computes one; empty for a parent, which shares its child's site. */
    public @Nullable Object includedAs;

    @Nullable
    public Object @Nullable [] parameters;

    @Nullable
    VariableScope inner;

    /** For the scope of a component that declares its parameters or slots: what fills those. Otherwise null. */
    public @Nullable Object call;

    /** The variables that this scope must restore: those that were not set before it, and the others. */
    @Nullable
    Variable fresh;

    @Nullable
    Shadow shadows;

    /**
     * What a scope is, apart from its variables.
     *
     * @param hides whether it sees none of its caller's variables
     * @param reach how many scopes further out its assignments land
     */
    public record Shape(boolean function, boolean hides, int reach) {}

    VariableScope(@Nullable VariableScope outer) {
        this.outer = outer;
        this.depth = outer == null ? 0 : outer.depth + 1;
    }

    VariableScope inner() {
        if (inner == null) {
            inner = new VariableScope(this);
        }
        inner.serial = Math.max(inner.serial, serial) + 1;
        return inner;
    }

    public Shape shape() {
        return new Shape(template.depth != depth, hidingSerial == serial, depth - target.depth);
    }

    /** The scope around this one that has the given depth, or the nearest to it. */
    public VariableScope at(int wanted) {
        VariableScope scope = this;
        while (scope.depth > wanted && scope.outer != null) {
            scope = scope.outer;
        }
        return scope;
    }

    /** Gives a variable a value and a loop in this scope, and returns what the scope saw before. */
    public Variable.Binding restore(Variable variable, @Nullable Object value, @Nullable Loop loop) {
        Shadow hidden = hidden(variable);
        if (hidden == null && variable.depth > depth) {
            hidden = Shadow.ofNothing(variable);
        }
        Variable.Binding before = hidden == null
                ? new Variable.Binding(depth, variable.value, variable.loop)
                : new Variable.Binding(depth, hidden.value, hidden.loop);
        bind(variable, value);
        hidden = hidden(variable);
        if (hidden == null) {
            variable.loop = loop;
        } else {
            hidden.loop = loop;
        }
        return before;
    }

    /** Finds the value that this scope sees, if an inner one hides it. */
    private @Nullable Shadow hidden(Variable variable) {
        Shadow hidden = variable.depth > depth ? variable.outer : null;
        while (hidden != null && hidden.depth > depth) {
            hidden = hidden.outer;
        }
        return hidden;
    }

    /** Gives a variable a value in this scope, which need not be the innermost. */
    public void bind(Variable variable, @Nullable Object value) {
        if (variable.depth == 0 && depth > 0 && !variable.isSet()) {
            // The usual case hides nothing, and so needs no shadow.
            variable.nextFresh = fresh;
            fresh = variable;
            variable.depth = depth;
            variable.value = value;
        } else {
            rebind(variable, value);
        }
    }

    private void rebind(Variable variable, @Nullable Object value) {
        if (variable.depth > depth) {
            bindHidden(variable, value);
            return;
        }
        if (variable.depth < depth) {
            shadows = new Shadow(variable, shadows, variable.value, variable.depth, variable.loop, variable.outer);
            variable.outer = shadows;
            variable.depth = depth;
            variable.loop = null;
        }
        variable.value = value;
    }

    /** Assigns under an inner scope's value, so that the new one shows when that scope ends. */
    private void bindHidden(Variable variable, @Nullable Object value) {
        if (variable.outer == null) {
            variable.outer = Shadow.ofNothing(variable);
        }
        Shadow hidden = variable.outer;
        while (hidden.depth > depth) {
            if (hidden.outer == null) {
                hidden.outer = Shadow.ofNothing(variable);
            }
            hidden = hidden.outer;
        }
        if (hidden.depth < depth) {
            shadows = new Shadow(variable, shadows, hidden.value, hidden.depth, hidden.loop, hidden.outer);
            hidden.outer = shadows;
            hidden.depth = depth;
            hidden.loop = null;
        }
        hidden.value = value;
    }

    /** Takes back a value that the innermost scope holds, as if it had never been assigned there. */
    public void release(Variable variable) {
        if (variable.equals(fresh)) {
            fresh = variable.nextFresh;
        } else if (!releaseFresh(variable)) {
            shadows = without(shadows, variable);
        }
        variable.restore();
    }

    private boolean releaseFresh(Variable variable) {
        for (Variable before = fresh; before != null; before = before.nextFresh) {
            if (variable.equals(before.nextFresh)) {
                before.nextFresh = variable.nextFresh;
                return true;
            }
        }
        return false;
    }

    private static @Nullable Shadow without(@Nullable Shadow first, Variable variable) {
        if (first != null && first.variable.equals(variable)) {
            return first.nextInScope;
        }
        for (Shadow before = first; before != null; before = before.nextInScope) {
            Shadow next = before.nextInScope;
            if (next != null && next.variable.equals(variable)) {
                before.nextInScope = next.nextInScope;
                break;
            }
        }
        return first;
    }

    /** Ends the scope: each variable that it assigned gets its outer value back. */
    void unwind() {
        for (Variable variable = fresh; variable != null; variable = variable.nextFresh) {
            variable.restore();
        }
        fresh = null;
        for (Shadow entry = shadows; entry != null; entry = entry.nextInScope) {
            entry.variable.restore();
        }
        shadows = null;
    }
}
