package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.internal.php.RetainedState;
import io.github.smarty4j.internal.runtime.limits.Holdings;
import io.github.smarty4j.internal.runtime.scope.Assignments;
import io.github.smarty4j.internal.runtime.scope.CapturedText;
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
final class ReachableValues {
    /** A shorter string is counted wherever it stands, as remembering it would take more than the string does. */
    private static final int SHARED_LENGTH = 64;

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<PhpArray> waiting = new ArrayDeque<>();
    private long bytes;

    private ReachableValues() {}

    /** A render as its budget sees it. */
    record Of(Render render) implements Holdings {
        @Override
        public long weigh(long most) {
            return new ReachableValues().weigh(render, most);
        }

        @Override
        public int progress(long ignoredOutput) {
            int hash = (int) (render.out.position() - ignoredOutput);
            for (Variable variable : render.variables.all()) {
                hash = 31 * hash + System.identityHashCode(variable.value);
            }
            return hash;
        }
    }

    private long weigh(Render render, long most) {
        for (Variable variable : render.variables.all()) {
            add(variable);
        }
        add(render.storedCaptures());
        if (render.states != null) {
            for (Object state : render.states.values()) {
                if (state instanceof RetainedState retained) {
                    retained.show((name, value) -> {
                        addName(name);
                        add(value);
                    });
                }
            }
        }
        while (bytes < most && !waiting.isEmpty()) {
            addElements(waiting.pop(), most);
        }
        return Math.min(bytes, most);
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
        } else if (value instanceof CapturedText text) {
            add(text.get());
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
