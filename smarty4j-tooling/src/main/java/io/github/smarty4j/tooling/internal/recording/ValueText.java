package io.github.smarty4j.tooling.internal.recording;

import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Spells values, to look calls up by their arguments and to show them in reports. */
public final class ValueText {
    private static final int BRIEF = 100;

    private ValueText() {}

    /** The same text for values that print the same, such as {@code 1} and {@code '1'}. */
    public static String key(@Nullable Object value) {
        return spell(value, false);
    }

    /** A call with too few arguments is taken for one that ends in nulls. */
    public static String keyOfArguments(Collection<? extends @Nullable Object> arguments) {
        List<@Nullable Object> given = new ArrayList<>(arguments);
        while (!given.isEmpty() && given.get(given.size() - 1) == null) {
            given.remove(given.size() - 1);
        }
        return key(given);
    }

    /** The same text only for values that PHP's {@code ===} takes for the same. */
    public static String exact(@Nullable Object value) {
        return spell(value, true);
    }

    public static String brief(@Nullable Object value) {
        String text = exact(value);
        return text.length() > BRIEF ? text.substring(0, BRIEF) + "…" : text;
    }

    private static String spell(@Nullable Object given, boolean typed) {
        if (given instanceof RecordedObject object) {
            return object.label;
        }
        Object value = Values.plain(given);
        if (Values.isArray(value)) {
            PhpArray array = Values.array(value);
            StringJoiner text = new StringJoiner(", ", "[", "]");
            array.forEach(
                    (key, item) -> text.add((array.isList() ? "" : spell(key, true) + " => ") + spell(item, typed)));
            return text.toString();
        }
        if (typed && (value == null || value instanceof Boolean || value instanceof Number)) {
            return String.valueOf(value);
        }
        return "'" + Values.string(value).replace("\\", "\\\\").replace("'", "\\'") + "'";
    }
}
