package io.github.smarty4j.tooling.internal.recording;

import io.github.smarty4j.value.DynamicMembers;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Stands in for a PHP object, and answers as that did. It has no other public methods, which templates would find. */
public final class RecordedObject implements DynamicMembers {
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

    final Set<String> absent = new HashSet<>();
    final Set<String> present = new HashSet<>();

    private final Answers<Optional<Object>> answers = new Answers<>();
    private Consumer<String> unrecorded = what -> {};

    RecordedObject(String type, int number) {
        this.label = type + "#" + number;
    }

    /** Says who hears of a read that PHP did not make. */
    public static void reportTo(Recording recording, Consumer<String> unrecorded) {
        recording.objects().forEach(object -> object.unrecorded = unrecorded);
    }

    void addProperty(String name, @Nullable Object value) {
        answers.add("->" + name, Optional.ofNullable(value));
    }

    void addResult(String method, Collection<@Nullable Object> arguments, @Nullable Object value) {
        answers.add(method + ValueText.keyOfArguments(arguments), Optional.ofNullable(value));
    }

    void addText(@Nullable Object text) {
        answers.add("", Optional.ofNullable(text));
    }

    @Override
    public @Nullable Object property(String name) {
        Optional<Object> read = answers.next("->" + name);
        if (read != null) {
            return read.orElse(null);
        }
        if (entries != null && (complete || entries.containsKey(name))) {
            return entries.get(name);
        }
        if (present.contains(name)) {
            return true;
        }
        if (!absent.contains(name)) {
            unrecorded.accept("the property " + name + " of " + label);
        }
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
        for (int i = 0; entries == null && count != null && i < count; i++) {
            names.add(Integer.toString(i));
        }
        return names;
    }

    @Override
    public @Nullable Object call(String name, List<@Nullable Object> arguments) {
        Optional<Object> result = answers.next(name + ValueText.keyOfArguments(arguments));
        if (result == null) {
            unrecorded.accept(
                    "the call " + Call.describe(Call.Kind.STATIC, label + "->" + name, Values.array(arguments)));
            return null;
        }
        return result.orElse(null);
    }

    @Override
    public String toString() {
        Optional<Object> text = answers.next("");
        if (text == null && date == null) {
            unrecorded.accept("the text of " + label);
        }
        return text == null ? Objects.requireNonNullElse(date, "") : Values.string(text.orElse(null));
    }
}
