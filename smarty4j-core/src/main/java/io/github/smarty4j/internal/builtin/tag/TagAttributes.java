package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.internal.builtin.data.ArrayArguments;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A tag's attributes, in the order written, read by PHP's loose rules. */
final class TagAttributes {
    private final Map<String, @Nullable Object> values;
    private final Context context;

    TagAttributes(Map<String, @Nullable Object> values, Context context) {
        this.values = values;
        this.context = context;
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    /** Whether the attribute is written, even as null. */
    boolean has(String name) {
        return values.containsKey(name);
    }

    /** Whether the attribute is written and not null. */
    boolean isSet(String name) {
        return Values.plain(values.get(name)) != null;
    }

    @Nullable
    Object get(String name) {
        return values.get(name);
    }

    /** Of an attribute and its synonym, the one written last. */
    String last(String name, String synonym) {
        if (!has(synonym)) {
            return name;
        }
        String last = name;
        for (String written : values.keySet()) {
            last = written.equals(name) || written.equals(synonym) ? written : last;
        }
        return last;
    }

    String text(String name, String otherwise) {
        return has(name) ? Values.string(values.get(name)) : otherwise;
    }

    /** The text, or "" if the value is false to PHP, as "0" is. */
    String filled(String name) {
        Object value = values.get(name);
        return Values.truth(value) ? Values.string(value) : "";
    }

    boolean flag(String name, boolean otherwise) {
        return has(name) ? Values.truth(values.get(name)) : otherwise;
    }

    PhpArray array(String name) {
        return array(values.get(name), context);
    }

    /** Whether every attribute has one of these names, of which the usual ones should come first. */
    boolean areAmong(List<String> names) {
        int unknown = values.size();
        for (int i = 0; i < names.size() && unknown > 0; i++) {
            unknown -= has(names.get(i)) ? 1 : 0;
        }
        return unknown == 0;
    }

    /** The attributes that the tag does not know, which it writes into its element. */
    Map<String, @Nullable Object> others(Predicate<String> known) {
        Map<String, @Nullable Object> others = new LinkedHashMap<>();
        for (Map.Entry<String, @Nullable Object> entry : values.entrySet()) {
            if (!known.test(entry.getKey())) {
                others.put(entry.getKey(), entry.getValue());
            }
        }
        return others;
    }

    /** Stores the result if {@code assign} names a variable, and else returns it for printing. */
    @Nullable
    Object assignOrPrint(@Nullable Object result) {
        String variable = filled("assign");
        if (variable.isEmpty()) {
            return result;
        }
        context.assign(variable, result);
        return null;
    }

    /** The {@code (array)} cast, under which a record is the map of its components. */
    static PhpArray array(@Nullable Object value, Context context) {
        return Values.array(ArrayArguments.elements(context, value));
    }
}
