package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.internal.builtin.data.ArrayArguments;
import io.github.smarty4j.internal.builtin.text.Splitting;
import io.github.smarty4j.internal.php.RetainedState;
import io.github.smarty4j.internal.text.RecentTexts;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** {@code {cycle}}, and the state of one cycle. */
public final class Cycle {
    private static final RecentTexts<PhpArray> LISTS =
            new RecentTexts<>(list -> PhpArray.of((Object[]) list.split(",", -1)));

    private @Nullable Object written;
    private @Nullable Object values;
    private String delimiter = ",";
    private @Nullable PhpArray items;
    private long index;

    private Cycle() {}

    /** Prints or assigns the next of the values. Giving a cycle other values starts it again. */
    @SmartyFunction
    public static @Nullable Object cycle(Map<String, @Nullable Object> params, Context context) {
        Object given = params.get("name");
        String name = Values.truth(given) ? Values.string(given) : "default";
        Cycles cycles = context.state(Cycles.class, Cycles::new);
        Cycle cycle = name.equals(cycles.lastName) ? cycles.last : cycles.byName.get(name);
        if (cycle == null) {
            if (params.get("values") == null) {
                return TagWarning.missing(context, "cycle", "values");
            }
            context.reserve(128);
            cycle = new Cycle();
            cycles.byName.put(name, cycle);
        }
        cycles.lastName = name;
        cycles.last = cycle;
        return cycle.next(params, context);
    }

    private @Nullable Object next(Map<String, @Nullable Object> params, Context context) {
        Object given = params.get("values");
        boolean bare = given != null && params.size() == 1;
        configure(given, bare ? null : params.get("delimiter"), context);
        PhpArray all = items(context);
        if (!bare && Values.truth(params.get("reset"))) {
            index = 0;
        }
        Object item = index < all.size() && all.isList() ? all.valueAt((int) index) : all.get(index);
        if (bare || isOn(params.get("advance"))) {
            index = index >= all.size() - 1 ? 0 : index + 1;
        }
        if (bare) {
            return item;
        }
        Object variable = params.get("assign");
        if (variable != null) {
            context.assign(Values.string(variable), item);
            return null;
        }
        return isOn(params.get("print")) ? item : null;
    }

    private static boolean isOn(@Nullable Object flag) {
        return flag == null || Values.truth(flag);
    }

    @SuppressWarnings("ReferenceEquality") // In a loop the same object comes again, and a stream cannot be read twice.
    private void configure(@Nullable Object newValues, @Nullable Object newDelimiter, Context context) {
        if (newValues != null && newValues != written) {
            Object next = ArrayArguments.isArray(newValues) ? TagAttributes.array(newValues, context) : newValues;
            if (values != null && !Values.looseEquals(values, next)) {
                index = 0;
            }
            written = newValues;
            values = next;
            items = null;
        }
        if (newDelimiter != null && !delimiter.equals(Values.string(newDelimiter))) {
            delimiter = Values.string(newDelimiter);
            items = null;
        }
    }

    private PhpArray items(Context context) {
        if (items == null) {
            items = values instanceof PhpArray array ? array : split(Values.string(values), context);
        }
        return items;
    }

    private PhpArray split(String list, Context context) {
        return delimiter.equals(",") && list.length() <= RecentTexts.LONGEST
                ? LISTS.get(list)
                : Splitting.explode(context, delimiter, list, Long.MAX_VALUE);
    }

    private static final class Cycles implements RetainedState {
        final Map<String, Cycle> byName = new HashMap<>();

        @Nullable
        String lastName;

        @Nullable
        Cycle last;

        @Override
        public void show(BiConsumer<String, @Nullable Object> viewer) {
            byName.forEach((name, cycle) -> viewer.accept(name, cycle.values));
        }
    }
}
