package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.internal.php.Elements;
import io.github.smarty4j.internal.runtime.limits.Budget;
import io.github.smarty4j.internal.runtime.scope.Assignments;
import io.github.smarty4j.internal.runtime.scope.CapturedText;
import io.github.smarty4j.internal.runtime.scope.Deferred;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code $smarty.capture}. A capture joins the array, as a string, only when the whole array is asked for. */
final class Captures {
    private final Budget budget;
    private PhpArray strings = new PhpArray();

    /** The {@link CapturedText} that is newer than the array. */
    private final PhpArray recent = new PhpArray();

    Captures(Budget budget) {
        this.budget = budget;
    }

    void put(@Nullable Object name, CapturedText output) {
        Object key = Values.key(name);
        if (recent.put(key, output) == null && !strings.containsKey(key)) {
            budget.reserve(Assignments.BYTES_PER_NAMED_ELEMENT);
        }
    }

    /** A capture that is not in the array yet, or null. */
    @Nullable
    CapturedText recent(String name) {
        return (CapturedText) recent.get(name);
    }

    PhpArray all() {
        if (!recent.isEmpty()) {
            for (int i = 0; i < recent.size(); i++) {
                CapturedText output = (CapturedText) Objects.requireNonNull(recent.valueAt(i));
                strings = Elements.with(strings, recent.keyAt(i), output.get(), this);
            }
            recent.clear();
        }
        return strings;
    }

    /** The captures so far, as a layout's {@code $slots}. */
    Deferred asMarkup() {
        PhpArray all = strings.copy();
        all.putAll(recent);
        return new Slots(all);
    }

    private static final class Slots extends Deferred {
        private final PhpArray slots;
        private boolean read;

        Slots(PhpArray slots) {
            this.slots = slots;
        }

        @Override
        public Object get() {
            for (int i = 0; !read && i < slots.size(); i++) {
                Object output = slots.valueAt(i);
                slots.put(
                        slots.keyAt(i),
                        Markup.of(Values.string(output instanceof Deferred text ? text.get() : output)));
            }
            read = true;
            return slots;
        }
    }
}
