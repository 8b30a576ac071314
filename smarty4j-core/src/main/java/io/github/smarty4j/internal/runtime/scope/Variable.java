package io.github.smarty4j.internal.runtime.scope;

import io.github.smarty4j.internal.php.Arithmetic;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name's current value in one render. Smarty's scoping is dynamic, so this is shallow binding: reading is one load,
 * and an inner scope that assigns the name saves the outer value in a {@link Shadow} until it ends.
 */
public final class Variable {
    public final String name;

    /** The value, or a {@link Deferred} that gives it. */
    @Nullable
    public Object value;

    /** The depth of the scope that holds the value. */
    public int depth;

    /** The loop that last ran with this variable, for {@code $item@index} and the like. */
    @Nullable
    Loop loop;

    /** The value that it hides; null if it was not set before. */
    @Nullable
    public Shadow outer;

    /** The next variable that the same scope was the first to set. */
    @Nullable
    Variable nextFresh;

    /** What the application gave it. */
    public @Nullable Object initial;

    /** What a variable holds in the scope of one depth. */
    public record Binding(
            int depth, @Nullable Object value, @Nullable Loop loop) {}

    Variable(String name, @Nullable Object value) {
        this.name = name;
        this.value = value;
        this.initial = value;
    }

    @SuppressWarnings("ReferenceEquality") // An equal value may still have been assigned.
    public boolean isChanged() {
        return depth > 0 || value != initial;
    }

    /** Lists what it holds in each scope that has assigned it, innermost first. */
    public List<Binding> snapshot() {
        List<Binding> all = new ArrayList<>();
        all.add(new Binding(depth, value, loop));
        for (Shadow hidden = outer; hidden != null; hidden = hidden.outer) {
            all.add(new Binding(hidden.depth, hidden.value, hidden.loop));
        }
        return all;
    }

    /** Goes back to the value that it hides. */
    void restore() {
        Shadow saved = outer;
        if (saved == null) {
            value = Deferred.Unset.VALUE;
            depth = 0;
            loop = null;
        } else {
            value = saved.value;
            depth = saved.depth;
            loop = saved.loop;
            outer = saved.outer;
        }
    }

    /** Returns the value, or null if there is none. */
    public @Nullable Object get() {
        Object held = value;
        return held instanceof Deferred deferred ? deferred.get() : held;
    }

    /** Prints the value with HTML escaping, unless it is markup. */
    public void html(Output out) {
        if (value instanceof Deferred deferred) {
            deferred.print(out, true);
        } else {
            out.html(value);
        }
    }

    /** Prints the value as it is. */
    public void raw(Output out) {
        if (value instanceof Deferred deferred) {
            deferred.print(out, false);
        } else {
            out.raw(value);
        }
    }

    /** Tells whether it was ever assigned, even to null. */
    public boolean isSet() {
        return !(value instanceof Deferred.Unset);
    }

    /** Tells whether reading it would compute it, or is not possible yet. */
    public boolean isPending() {
        return value instanceof Deferred deferred && deferred.isPending();
    }

    /** Gives it another loop, unless a {@code {foreach}} is still running with it. */
    public void replaceLoop(Loop other) {
        if (loop == null || !loop.isRunningForeach()) {
            loop = other;
        }
    }

    /** Reads a property of its loop, or null if it has none. */
    public @Nullable Object loopProperty(@Nullable Object property) {
        return loop == null ? null : loop.property(Values.string(property));
    }

    /** Reads the {@code index} of its loop. */
    public @Nullable Object loopIndex() {
        return loop == null ? null : loop.position();
    }

    /** Runs {@code ++} or {@code --}, which change the variable in the scope that holds it. */
    public @Nullable Object increment(Variables scopes, boolean up, boolean prefix) {
        Object before = get();
        Object after = up ? Arithmetic.increment(before) : Arithmetic.decrement(before);
        if (isSet()) {
            value = after;
        } else {
            scopes.assign(this, after);
        }
        return prefix ? after : before;
    }

    /** A value that an inner scope hides. It is also an entry in the list of variables that a scope must restore. */
    public static final class Shadow {
        final Variable variable;

        @Nullable
        Shadow nextInScope;

        @Nullable
        public Object value;

        int depth;

        @Nullable
        Loop loop;

        @Nullable
        public Shadow outer;

        Shadow(
                Variable variable,
                @Nullable Shadow nextInScope,
                @Nullable Object value,
                int depth,
                @Nullable Loop loop,
                @Nullable Shadow outer) {
            this.variable = variable;
            this.nextInScope = nextInScope;
            this.value = value;
            this.depth = depth;
            this.loop = loop;
            this.outer = outer;
        }

        static Shadow ofNothing(Variable variable) {
            return new Shadow(variable, null, Deferred.Unset.VALUE, 0, null, null);
        }
    }
}
