package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.internal.runtime.Variable.Shadow;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One scope of variables: the model, a template, or a call of a template function. Each is reused once it ends. */
final class Level {
    final @Nullable Level outer;
    final int depth;

    /** Tells each use of this object from the others. */
    int serial;

    /** Where an assignment that names no scope lands. */
    Level target = this;

    /** The scope of the template that this one belongs to: itself, unless it is a function's. */
    Level template = this;

    /** For a template's scope: how many templates are running, this one included. */
    int nesting;

    /** For a template's scope: the template, how it was included and with what. */
    @Nullable Frame frame;

    @Nullable IncludeSite site;
    @Nullable Object @Nullable [] parameters;

    private @Nullable Level inner;
    private @Nullable Shadow shadows;

    Level(@Nullable Level outer) {
        this.outer = outer;
        this.depth = outer == null ? 0 : outer.depth + 1;
    }

    Level inner() {
        if (inner == null) {
            inner = new Level(this);
        }
        inner.serial = Math.max(inner.serial, serial) + 1;
        return inner;
    }

    /** Gives a variable a value in this scope, which need not be the innermost. */
    void bind(Variable variable, @Nullable Object value) {
        if (variable.depth < depth) {
            Shadow saved = new Shadow(variable, shadows);
            shadows = saved;
            saved.value = variable.value;
            saved.depth = variable.depth;
            saved.loop = variable.loop;
            saved.outer = variable.outer;
            variable.outer = saved;
            variable.depth = depth;
            variable.loop = null;
        } else if (variable.depth > depth) {
            bindHidden(variable, value);
            return;
        }
        variable.value = value;
    }

    /** Assigns under an inner scope's value, so that the new one shows when that scope ends. */
    private void bindHidden(Variable variable, @Nullable Object value) {
        Shadow hidden = Objects.requireNonNull(variable.outer);
        while (hidden.depth > depth) {
            hidden = Objects.requireNonNull(hidden.outer);
        }
        if (hidden.depth < depth) {
            Shadow saved = new Shadow(variable, shadows);
            shadows = saved;
            saved.value = hidden.value;
            saved.depth = hidden.depth;
            saved.loop = hidden.loop;
            saved.outer = hidden.outer;
            hidden.outer = saved;
            hidden.depth = depth;
            hidden.loop = null;
        }
        hidden.value = value;
    }

    /** Ends the scope: each variable that it assigned gets its outer value back. */
    void unwind() {
        for (Shadow entry = shadows; entry != null; entry = entry.nextInScope) {
            Variable variable = entry.variable;
            Shadow saved = Objects.requireNonNull(variable.outer);
            variable.value = saved.value;
            variable.depth = saved.depth;
            variable.loop = saved.loop;
            variable.outer = saved.outer;
        }
        shadows = null;
    }
}
