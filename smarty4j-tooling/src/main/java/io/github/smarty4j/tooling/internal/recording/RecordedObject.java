package io.github.smarty4j.tooling.internal.recording;

import io.github.smarty4j.value.DynamicMembers;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands in for a PHP object, and answers as that did. It has no other public methods, which templates would find. */
public final class RecordedObject implements DynamicMembers {
    /** Starts the name of an element that PHP counted, but that no loop reached. */
    private static final String UNSEEN = "\0";

    final String label;

    /** What {@code {foreach}} and JSON see. */
    @Nullable
    PhpArray entries;

    /** Whether there are no other properties than the entries, as in a {@code stdClass}. */
    boolean complete;

    @Nullable
    Long count;

    @Nullable
    String date;

    private final Map<String, List<@Nullable Object>> properties = new HashMap<>();
    private final Answers<Supplier<@Nullable Object>> answers = new Answers<>();
    private Consumer<String> unrecorded = what -> {};

    RecordedObject(String label) {
        this.label = label;
    }

    /** Says who hears of a read that PHP did not make. */
    public static void reportTo(Recording recording, Consumer<String> unrecorded) {
        recording.objects().forEach(object -> object.unrecorded = unrecorded);
    }

    void addProperty(String name, @Nullable Object value) {
        valuesOf(name).add(value);
        answers.add("->" + name, () -> value);
    }

    /**
     * The engine tests a property by reading it, so PHP's {@code isset} or {@code !empty} is answered with the nearest
     * value that PHP read, if that fits.
     */
    void addTest(String name, boolean holds) {
        List<@Nullable Object> values = valuesOf(name);
        int next = values.size();
        answers.add("->" + name, () -> {
            Object listed = entries == null ? null : entries.get(name);
            Object nearest = values.isEmpty() ? listed : values.get(Math.min(next, values.size() - 1));
            return holds ? Objects.requireNonNullElse(nearest, true) : Values.truth(nearest) ? null : nearest;
        });
    }

    private List<@Nullable Object> valuesOf(String name) {
        return properties.computeIfAbsent(name, key -> new ArrayList<>());
    }

    void addResult(String method, Collection<@Nullable Object> arguments, @Nullable Object value) {
        // A template that calls PHP's toString() finds Java's.
        boolean isText = method.equalsIgnoreCase("toString") && arguments.isEmpty();
        answers.add(isText ? "" : method + ValueText.keyOfArguments(arguments), () -> value);
    }

    void addText(@Nullable Object text) {
        answers.add("", () -> text);
    }

    @Override
    public @Nullable Object property(String name) {
        Supplier<@Nullable Object> read = answers.next("->" + name);
        if (read != null) {
            return read.get();
        }
        if (entries != null && (complete || entries.containsKey(name))) {
            return entries.get(name);
        }
        if (name.startsWith(UNSEEN)) {
            RecordedObject element = new RecordedObject("an element of " + label);
            element.unrecorded = unrecorded;
            return element;
        }
        unrecorded.accept("the property " + name + " of " + label);
        return null;
    }

    @Override
    public Collection<String> propertyNames() {
        Set<String> names = new LinkedHashSet<>();
        if (entries != null) {
            entries.keySet().forEach(key -> names.add(key.toString()));
        } else if (count == null) {
            unrecorded.accept("the elements of " + label);
        }
        for (int i = names.size(); count != null && i < count; i++) {
            names.add(UNSEEN + i);
        }
        return names;
    }

    @Override
    public @Nullable Object call(String name, List<@Nullable Object> arguments) {
        Supplier<@Nullable Object> result = answers.next(name + ValueText.keyOfArguments(arguments));
        if (result == null) {
            unrecorded.accept(
                    "the call " + Call.describe(Call.Kind.STATIC, label + "->" + name, Values.array(arguments)));
            return null;
        }
        return result.get();
    }

    @Override
    public String toString() {
        Supplier<@Nullable Object> text = answers.next("");
        if (text == null && date == null) {
            unrecorded.accept("the text of " + label);
        }
        return text == null ? Objects.requireNonNullElse(date, "") : Values.string(text.get());
    }
}
