package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.scope.Deferred;
import io.github.smarty4j.internal.runtime.scope.Loop;
import io.github.smarty4j.internal.runtime.scope.PastLoop;
import io.github.smarty4j.internal.runtime.scope.Reach;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.scope.VariableScope;
import io.github.smarty4j.internal.runtime.scope.VariableScope.Shape;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.value.PhpArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The scopes of a page or a component: a recording reads them, and a replay rebuilds them around each hole. */
final class CachedScopes {
    /** A component keeps its assignments to itself. */
    static final Shape COMPONENT = new Shape(true, false, 0);

    private final Variables variables;
    private final int base;

    /** Starts from the scope that is open now. */
    CachedScopes(Variables variables) {
        this.variables = variables;
        this.base = variables.level.depth;
    }

    /** Tells whether they are those of a whole page, and not of a component in one. */
    boolean isPage() {
        return base == 0;
    }

    /** The scopes that have been opened since, outermost first. */
    List<VariableScope> opened() {
        List<VariableScope> opened = new ArrayList<>();
        for (VariableScope level = variables.level; level != null && level.depth > base; level = level.outer) {
            opened.add(level);
        }
        Collections.reverse(opened);
        return opened;
    }

    /** Closes all scopes but the outermost {@code kept}. */
    void keep(int kept) {
        variables.leaveTo(variables.level.at(base + kept));
    }

    /**
     * Adds the values that the recorded templates gave a variable, innermost first. A hole may or may not assign what
     * is withheld, so the value beneath counts too.
     *
     * @param all whether to go on past the first, to those that it hides
     */
    @SuppressWarnings("ReferenceEquality") // A value that equals the model's may still have been assigned.
    void saveAssigned(Variable variable, boolean all, boolean lasting, List<SavedVariable> saved) {
        boolean ended = false;
        int beneath = saved.size();
        for (Variable.Binding held : variable.snapshot()) {
            // A global shows again in an include that hides its caller's variables.
            boolean global = held.depth() == 0 && variables.isGlobal(variable.name, held.value());
            if (held.value() instanceof Withheld withheld) {
                if ((all || !ended) && withheld.borrowed != null) {
                    // It comes after the values beneath it, which decide whether the variable is set.
                    saved.add(beneath, saveBorrowed(withheld, withheld.borrowed, held));
                }
            } else if (all || !ended || global) {
                ended = true;
                boolean given = held.depth() < base || (held.depth() == 0 && held.value() == variable.initial);
                if (!given && (held.loop() != null || !(held.value() instanceof Deferred.Unset))) {
                    // What the hole cannot assign must not outlast it: a slot's variable is gone once the slot ends.
                    boolean assignable = all || global || held.depth() >= variables.scope(Reach.DEFAULT).depth;
                    saved.add(
                            beneath++,
                            save(variable.name, held, global ? -1 : held.depth() - base, lasting && assignable));
                }
            }
        }
    }

    private SavedVariable saveBorrowed(Withheld value, Withheld.Borrowed borrowed, Variable.Binding held) {
        if (borrowed.overwritten()) {
            return new SavedVariable(value.name, 0, value, null, false);
        }
        Loop loop = value.name.startsWith(Variables.NAMED_LOOP) ? borrowed.loop() : held.loop();
        Variable.Binding left = new Variable.Binding(held.depth(), borrowed.last(), loop);
        return save(SavedVariable.BORROWED + value.name, left, held.depth() - base, true);
    }

    /** Takes a variable's value as if the innermost scope held it. */
    SavedVariable saveInnermost(Variable variable) {
        return save(variable.name, variable.snapshot().get(0), variables.level.depth - base, true);
    }

    /** Takes a value that the next hole alone sees, in the innermost scope. */
    SavedVariable saveForHole(String name, Object value) {
        return new SavedVariable(name, variables.level.depth - base, value, null, false);
    }

    private static SavedVariable save(String name, Variable.Binding held, int scope, boolean lasting) {
        Object value = held.value() instanceof Deferred deferred ? deferred.get() : held.value();
        Loop loop = held.loop();
        PhpArray properties =
                loop == null ? null : loop instanceof WithheldLoop ? new PhpArray() : PastLoop.snapshot(loop);
        return new SavedVariable(name, scope, value, properties, lasting);
    }

    /** Puts a variable back in its scope, and returns what undoes that. */
    Runnable restore(SavedVariable saved) {
        boolean borrowed = saved.name().startsWith(SavedVariable.BORROWED);
        Variable variable = variables.named(saved.name().substring(borrowed ? SavedVariable.BORROWED.length() : 0));
        VariableScope scope = variables.level.at(base + Math.max(0, saved.scope()));
        if (saved.scope() < 0) {
            variables.keepGlobal(saved.name(), saved.value());
        }
        Loop loop = saved.loop() == null ? null : new PastLoop(saved.loop());
        Variable.Binding before = scope.restore(variable, saved.value(), loop);
        boolean keepsValue = borrowed && !(before.value() instanceof Deferred.Unset);
        boolean keepsLoop = (saved.loop() != null && saved.loop().isEmpty())
                || (keepsValue && variable.name.startsWith(Variables.NAMED_LOOP));
        if (keepsValue || keepsLoop) {
            scope.restore(variable, keepsValue ? before.value() : saved.value(), keepsLoop ? before.loop() : loop);
        }
        return () -> scope.restore(variable, before.value(), before.loop());
    }

    /** Tells whether a variable belongs to the running template function or to a component, as parameters do. */
    boolean isFunctionLocal(Variable variable) {
        return variable.depth > base
                && (variable.depth > variables.level.template.depth
                        || variables.level.at(variable.depth).template.call != null);
    }

    /** Makes a variable unreadable in every open scope. */
    void withholdEverywhere(Withheld value) {
        for (VariableScope level = variables.level; level != null && level.depth >= base; level = level.outer) {
            level.bind(variables.named(value.name), value);
        }
        // Only a page's recording ends with the restart that takes this back.
        if (isPage()) {
            variables.keepGlobal(value.name, value);
        }
    }
}
