package io.github.smarty4j.internal.feature.debug;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.member.Optionals;
import io.github.smarty4j.internal.bind.member.Suppliers;
import io.github.smarty4j.internal.php.Adapters;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.lang.reflect.Array;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes a value as indented text of bounded size. It calls no supplier, and uses up no stream. */
final class Dump {
    private static final int DEEPEST = 5;
    private static final int MOST_ITEMS = 50;
    private static final int LONGEST_STRING = 400;
    private static final int MOST_CHARS = 16_000;

    /** Stands for a variable that has not been computed. */
    enum Unread {
        VALUE
    }

    private final Context context;
    private final StringBuilder text = new StringBuilder();
    private final Set<Object> path = Collections.newSetFromMap(new IdentityHashMap<>());

    private Dump(Context context) {
        this.context = context;
    }

    static String of(@Nullable Object value, Context context) {
        Dump dump = new Dump(context);
        dump.value(value);
        return dump.text.toString();
    }

    private void value(@Nullable Object given) {
        Object value = Adapters.current().apply(Optionals.unwrap(given));
        if (value instanceof Unread || (value != null && Suppliers.isLazy(value.getClass()))) {
            text.append("(lazy, not computed)");
        } else if (value == null || value instanceof Boolean) {
            text.append(value);
        } else if (value instanceof CharSequence string) {
            text.append('"').append(shorten(string)).append('"');
        } else if (value instanceof Number
                || value instanceof Enum
                || value instanceof Character
                || value instanceof TemporalAccessor
                || value instanceof java.util.Date
                || value instanceof java.util.UUID) {
            text.append(shorten(Values.string(value)));
        } else if (!path.add(value)) {
            text.append("(contains itself)");
        } else {
            try {
                container(value);
            } catch (RuntimeException e) {
                text.append(" (cannot be read: ")
                        .append(shorten(e instanceof SmartyException known ? known.getReason() : e.toString()))
                        .append(')');
            }
            path.remove(value);
        }
    }

    private static CharSequence shorten(CharSequence string) {
        return string.length() <= LONGEST_STRING
                ? string
                : string.subSequence(0, LONGEST_STRING) + "… (" + string.length() + " characters)";
    }

    private void container(Object value) {
        boolean array = value instanceof Map
                || value instanceof Collection
                || value.getClass().isArray();
        text.append(
                array ? "array(" + Values.count(value) + ")" : value.getClass().getSimpleName());
        if (path.size() > DEEPEST) {
            text.append(" …");
        } else if (value instanceof Map<?, ?> map) {
            entries(map.entrySet().iterator());
        } else if (value instanceof Collection<?> items) {
            numbered(items.iterator());
        } else if (array) {
            numbered(IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .iterator());
        } else if (!Values.isArray(value) && !(value instanceof Enumeration)) {
            entries(BuiltInContext.of(context)
                    .currentRender()
                    .host
                    .access()
                    .published(value)
                    .entrySet()
                    .iterator());
        }
    }

    private void entries(Iterator<? extends Map.Entry<?, ?>> entries) {
        for (int i = 0; hasRoom(entries, i); i++) {
            Map.Entry<?, ?> entry = entries.next();
            item(Values.string(entry.getKey()), entry.getValue());
        }
    }

    private void numbered(Iterator<?> items) {
        for (int i = 0; hasRoom(items, i); i++) {
            item(Integer.toString(i), items.next());
        }
    }

    private boolean hasRoom(Iterator<?> rest, int shown) {
        boolean full = shown >= MOST_ITEMS || text.length() > MOST_CHARS;
        if (full && rest.hasNext()) {
            newLine().append('…');
        }
        return !full && rest.hasNext();
    }

    private void item(String key, @Nullable Object value) {
        newLine().append(shorten(key)).append(" => ");
        value(value);
    }

    private StringBuilder newLine() {
        return text.append('\n').append("  ".repeat(path.size()));
    }
}
