package io.github.smarty4j.internal.bind.component;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.ClassList;
import io.github.smarty4j.internal.text.WrittenText;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How attributes are gathered into one array: a later one replaces an earlier, but classes add up. */
public final class AttributeBag {
    public static final String CLASS = "class";

    private AttributeBag() {}

    public static void put(PhpArray bag, String name, @Nullable Object value, Context context) {
        if (name.equals(CLASS)) {
            ClassList classes = classes(bag.get(name), value, context);
            if (classes != null) {
                bag.put(name, classes);
            } else if (bag.containsKey(name)) {
                bag.remove(name);
            }
        } else {
            // The form tags would spell out a false under a hyphenated name.
            bag.put(name, Boolean.FALSE.equals(value) && name.indexOf('-') >= 0 && !isAria(name) ? null : value);
        }
    }

    /** Adds the attributes in an array; null has none. */
    public static void putAll(PhpArray bag, @Nullable Object attributes, Context context) {
        PhpArray more = entries(attributes);
        context.work(more.size());
        for (int i = 0; i < more.size(); i++) {
            put(bag, Values.string(more.keyAt(i)), more.valueAt(i), context);
        }
    }

    public static PhpArray entries(@Nullable Object attributes) {
        if (!Values.isArray(attributes) && Values.plain(attributes) != null) {
            throw new SmartyException("attributes must be an array, not " + Values.typeName(attributes));
        }
        return Values.array(attributes);
    }

    /** Marks those of a tag's gathered attributes that still have the text which is written in it. */
    public static void markWritten(PhpArray bag, Map<String, WrittenText> written) {
        for (Map.Entry<String, WrittenText> attribute : written.entrySet()) {
            if (attribute.getValue().toString().equals(bag.get(attribute.getKey()))) {
                bag.put(attribute.getKey(), attribute.getValue());
            }
        }
    }

    /** To assistive technology, a state that is false differs from one that is absent. */
    public static boolean isAria(String name) {
        return name.startsWith("aria-");
    }

    /** Joins two values of {@code class}, and returns null if neither names any. */
    public static @Nullable ClassList classes(@Nullable Object first, @Nullable Object second, Context context) {
        if (first == null && second instanceof ClassList alone) {
            return alone;
        }
        String before = names(first, context);
        String after = names(second, context);
        context.reserve((long) before.length() + after.length());
        String all = before.isEmpty()
                ? after
                : after.isEmpty() ? before : before.concat(" ").concat(after);
        return all.isEmpty() ? null : new ClassList(all);
    }

    /** The text of a value of {@code class}. An array lists such values, or has names as the keys of their conditions. */
    public static String names(@Nullable Object classes, Context context) {
        if (classes == null || classes instanceof Boolean) {
            return "";
        } else if (classes instanceof ClassList joined) {
            return joined.names();
        } else if (classes instanceof String || classes instanceof WrittenText) {
            return classes.toString().strip();
        } else if (!Values.isArray(classes)) {
            return Values.string(classes).strip();
        }
        PhpArray list = Values.array(classes);
        context.work(list.size());
        StringBuilder names = new StringBuilder();
        for (int i = 0; i < list.size(); i++) {
            Object value = list.valueAt(i);
            String name = !Values.truth(value) ? "" : list.keyAt(i) instanceof String key ? key : names(value, context);
            if (!name.isEmpty()) {
                context.reserve(name.length() + 1L);
                names.append(names.isEmpty() ? "" : " ").append(name);
            }
        }
        return names.toString();
    }
}
