package io.github.smarty4j.internal.feature.escape.state;

import io.github.smarty4j.SmartyException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** States as text, by which compiled code and cached pages name the place that they are for. */
public final class StateText {
    private static final String END = "\0";
    private static final String NONE = "\1";

    private StateText() {}

    /** Equal sets give equal text. */
    public static String write(Collection<State> states) {
        Set<String> sorted = new TreeSet<>();
        for (State state : states) {
            StringBuilder text = new StringBuilder();
            write(state, text);
            sorted.add(text.toString());
        }
        return String.join("", sorted);
    }

    private static void write(@Nullable Object value, StringBuilder text) {
        if (!(value instanceof Record)) {
            String field = value == null
                    ? NONE
                    : value.toString().replace(END, "\uFFFD").replace(NONE, "\uFFFD");
            text.append(field).append(END);
            return;
        }
        text.append(value.getClass().getSimpleName()).append(END);
        try {
            for (RecordComponent part : value.getClass().getRecordComponents()) {
                write(part.getAccessor().invoke(value), text);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("states are public records", e);
        }
    }

    /**
     * Reads what {@link #write} wrote.
     *
     * @throws SmartyException if another release wrote it, with other states
     */
    public static Set<State> read(String text) {
        Deque<String> fields = new ArrayDeque<>(List.of(text.split(END, -1)));
        Set<State> states = new LinkedHashSet<>();
        try {
            while (fields.size() > 1) {
                states.add((State) Objects.requireNonNull(read(State.class, fields)));
            }
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new SmartyException("unknown place of a template", e);
        }
        return states;
    }

    private static @Nullable Object read(Class<?> type, Deque<String> fields) throws ReflectiveOperationException {
        String field = fields.remove();
        if (field.equals(NONE)) {
            return null;
        } else if (type == String.class) {
            return field;
        } else if (type == char.class) {
            return field.charAt(0);
        } else if (type == int.class) {
            return Integer.valueOf(field);
        } else if (type == boolean.class) {
            return Boolean.valueOf(field);
        } else if (type.isEnum()) {
            return type.getField(field).get(null);
        }
        Class<?> record = type.isRecord()
                ? type
                : Stream.of(type.getPermittedSubclasses())
                        .filter(one -> one.getSimpleName().equals(field))
                        .findFirst()
                        .orElseThrow();
        RecordComponent[] parts = record.getRecordComponents();
        Class<?>[] types = new Class<?>[parts.length];
        @Nullable Object[] values = new Object[parts.length];
        for (int i = 0; i < parts.length; i++) {
            types[i] = parts[i].getType();
            values[i] = read(types[i], fields);
        }
        return record.getConstructor(types).newInstance(values);
    }
}
