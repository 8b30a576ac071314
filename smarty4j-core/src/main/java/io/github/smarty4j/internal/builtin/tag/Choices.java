package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.internal.builtin.data.ArrayArguments;
import io.github.smarty4j.internal.php.MapKeys;
import io.github.smarty4j.internal.runtime.output.FormText;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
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
        List<? extends @Nullable Object> values = ArrayArguments.values(context, attributes.get("values"));
        List<? extends @Nullable Object> labels = ArrayArguments.values(context, attributes.get("output"));
        for (int i = 0; i < values.size(); i++) {
            visitor.visit(i, values.get(i), i < labels.size() ? labels.get(i) : null);
        }
    }

    /** Visits the entries of a value cast to an array. A map is not copied. */
    static void forEach(@Nullable Object choices, Context context, Visitor visitor) {
        if (choices instanceof AbstractMap<?, ?> map && !(choices instanceof PhpArray)) {
            context.work(map.size());
            int index = 0;
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                Object key = entry.getKey();
                boolean plain = key instanceof String || key instanceof Integer;
                visitor.visit(index++, plain ? key : MapKeys.normal(key), entry.getValue());
            }
            return;
        }
        PhpArray options = TagAttributes.array(choices, context);
        context.work(options.size());
        for (int i = 0; i < options.size(); i++) {
            visitor.visit(i, options.keyAt(i), options.valueAt(i));
        }
    }

    /** Writes a label, escaped. */
    static void label(Output out, @Nullable Object label, Context context) {
        String text = Values.string(label);
        if (!FormText.plain(out, text) && !FormText.escaped(out, text)) {
            out.raw(MarkupBuilder.escape(text, context));
        }
    }

    /** The markup of the element's other attributes, or null. Under {@code strict}, only true or its own name sets a boolean one. */
    static @Nullable String extras(TagAttributes attributes, List<String> known, Context context) {
        if (attributes.areAmong(known)) {
            return null;
        }
        Map<String, @Nullable Object> extras = attributes.others(known::contains);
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
        return new MarkupBuilder(context).attributes(extras).toString();
    }
}
