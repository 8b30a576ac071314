package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.internal.php.MapKeys;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What {@code html_options}, {@code html_checkboxes} and {@code html_radios} share: the choices and the chosen. */
final class Choices {
    /** Takes one choice. */
    @FunctionalInterface
    interface Visitor {
        void visit(int index, @Nullable Object value, @Nullable Object label);
    }

    private Choices() {}

    /** Visits the entries of the attribute named {@code options}, or else pairs {@code values} with {@code output}. */
    static void forEach(TagAttributes attributes, String options, Context context, Visitor visitor) {
        if (attributes.has(options)) {
            forEach(attributes.get(options), context, visitor);
            return;
        }
        PhpArray values = attributes.array("values");
        PhpArray labels = attributes.array("output");
        context.work(values.size());
        for (int i = 0; i < values.size(); i++) {
            visitor.visit(i, values.valueAt(i), i < labels.size() ? labels.valueAt(i) : null);
        }
    }

    /** Visits the entries of a value cast to an array. The usual map is not copied. */
    static void forEach(@Nullable Object choices, Context context, Visitor visitor) {
        if (choices instanceof HashMap<?, ?> map) {
            context.work(map.size());
            int index = 0;
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                visitor.visit(
                        index++,
                        entry.getKey() instanceof String key ? key : MapKeys.normal(entry.getKey()),
                        entry.getValue());
            }
            return;
        }
        PhpArray options = TagAttributes.array(choices, context);
        context.work(options.size());
        for (int i = 0; i < options.size(); i++) {
            visitor.visit(i, options.keyAt(i), options.valueAt(i));
        }
    }

    /** The chosen values, escaped as they are in the page. A null chooses the empty value. */
    static Set<String> chosen(TagAttributes attributes, String name, Context context) {
        if (!attributes.has(name)) {
            return Set.of();
        }
        Object selected = attributes.get(name);
        if (!Values.isArray(selected)) {
            return Set.of(MarkupBuilder.escape(selected, context));
        }
        PhpArray values = Values.array(selected);
        context.work(values.size());
        Set<String> chosen = new HashSet<>();
        for (int i = 0; i < values.size(); i++) {
            chosen.add(MarkupBuilder.escape(values.valueAt(i), context));
        }
        return chosen;
    }

    /** The attributes for the element. Under {@code strict}, only true or its own name sets a boolean one. */
    static Map<String, @Nullable Object> extras(TagAttributes attributes, Predicate<String> known) {
        Map<String, @Nullable Object> extras = attributes.others(known);
        if (attributes.flag("strict", false)) {
            for (String name : List.of("disabled", "readonly")) {
                Object value = Values.plain(extras.get(name));
                if (Boolean.TRUE.equals(value) || name.equals(value)) {
                    extras.put(name, name);
                } else {
                    extras.remove(name);
                }
            }
        }
        return extras;
    }
}
