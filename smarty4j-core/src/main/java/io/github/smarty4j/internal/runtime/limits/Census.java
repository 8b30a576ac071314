package io.github.smarty4j.internal.runtime.limits;

import io.github.smarty4j.internal.php.RetainedState;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.scope.Assignments;
import io.github.smarty4j.internal.runtime.scope.Deferred;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.scope.Variable.Shadow;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Weighs the strings and arrays that a render can still reach, at the prices that the budget charged for them. */
final class Census {
    /** A shorter string is counted wherever it stands, as remembering it would take more than the string does. */
    private static final int SHARED_LENGTH = 64;

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<PhpArray> waiting = new ArrayDeque<>();
    private long bytes;

    private Census() {}

    /** Returns the weight, or {@code most} if it is more than that. */
    static long of(Render render, long most) {
        Census census = new Census();
        for (Variable variable : render.variables.all()) {
            census.add(variable);
        }
        census.add(render.storedCaptures());
        if (render.states != null) {
            for (Object state : render.states.values()) {
                if (state instanceof RetainedState keeper) {
                    keeper.show((name, value) -> {
                        census.addName(name);
                        census.add(value);
                    });
                }
            }
        }
        while (census.bytes < most && !census.waiting.isEmpty()) {
            census.addElements(census.waiting.pop(), most);
        }
        return Math.min(census.bytes, most);
    }

    private void add(Variable variable) {
        addName(variable.name);
        if (variable.isChanged()) {
            add(variable.value);
        }
        for (Shadow hidden = variable.outer; hidden != null; hidden = hidden.outer) {
            add(hidden.value);
        }
    }

    private void addName(String name) {
        bytes += Variables.BYTES_PER_NAME + name.length();
    }

    private void add(@Nullable Object value) {
        if (value instanceof String || value instanceof Markup) {
            String text = value.toString();
            bytes += text.length() < SHARED_LENGTH || seen.add(text) ? text.length() : 0;
        } else if (value instanceof Deferred.GrowingText text) {
            bytes += text.weight();
        } else if (value instanceof PhpArray array && seen.add(array)) {
            bytes += Assignments.BYTES_PER_ELEMENT * (array.size() + 2L);
            waiting.push(array);
        }
    }

    private void addElements(PhpArray array, long most) {
        boolean list = array.isList();
        for (int i = 0; i < array.size() && bytes < most; i++) {
            if (!list) {
                bytes += Assignments.BYTES_PER_NAMED_ELEMENT;
                add(array.keyAt(i));
            }
            add(array.valueAt(i));
        }
    }
}
