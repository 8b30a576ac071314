package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.internal.builtin.data.ArrayArguments;
import io.github.smarty4j.internal.runtime.output.FormText;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The chosen values of a form tag. Smarty compares them as they stand in the page, escaped. */
final class Selection {
    static final Selection NONE = new Selection(null, null);

    /** More values are found faster in a hash set. */
    private static final int FEW = 8;

    /** As an array's key, so that an integer need not be printed to be compared. */
    private final @Nullable Object one;

    private final @Nullable Collection<Object> several;

    private Selection(@Nullable Object one, @Nullable Collection<Object> several) {
        this.one = one;
        this.several = several;
    }

    /** Reads an attribute. A null chooses the empty value. */
    static Selection of(TagAttributes attributes, String name, Context context) {
        Object selected = attributes.get(name);
        if (selected == null && !attributes.has(name)) {
            return NONE;
        }
        if (selected instanceof String || !Values.isArray(selected)) {
            return new Selection(key(selected, context), null);
        }
        List<? extends @Nullable Object> values = ArrayArguments.values(context, selected);
        Collection<Object> keys = values.size() <= FEW ? new ArrayList<>(values.size()) : new HashSet<>();
        for (int i = 0; i < values.size(); i++) {
            keys.add(key(values.get(i), context));
        }
        return new Selection(null, keys);
    }

    /** Chooses the value whose escaped form is this text. */
    static Selection ofMarkup(String text) {
        return new Selection(Values.key(text), null);
    }

    private static Object key(@Nullable Object value, Context context) {
        return Values.key(
                value instanceof Integer || value instanceof Long ? value : MarkupBuilder.escape(value, context));
    }

    /** Writes a choice's value, and tells whether it is chosen. */
    boolean write(Output out, @Nullable Object value, Context context) {
        if (value instanceof Integer || value instanceof Long) {
            long number = ((Number) value).longValue();
            out.number(number);
            return several != null ? several.contains(number) : one instanceof Long chosen && chosen == number;
        }
        String text = Values.string(value);
        if (!FormText.plain(out, text)) {
            text = MarkupBuilder.escape(text, context);
            out.raw(text);
        }
        if (one instanceof String chosen) {
            return chosen.equals(text);
        }
        return several != null ? several.contains(Values.key(text)) : one != null && one.equals(Values.key(text));
    }
}
