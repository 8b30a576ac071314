package io.github.smarty4j.tooling.internal.recording;

import io.github.smarty4j.tooling.internal.check.Need;
import io.github.smarty4j.tooling.internal.check.Use;
import io.github.smarty4j.value.PhpArray;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The types of the arguments that plugins were really given, which the text of a template seldom shows. */
public final class RecordedTypes {
    private final Map<Slot, Set<Class<?>>> seen = new HashMap<>();

    /** @param key an attribute's name or an argument's position */
    private record Slot(boolean isTag, String plugin, String key) {}

    public RecordedTypes(Recordings recordings) {
        for (Path file : recordings.files()) {
            for (Call call : recordings.read(file).calls()) {
                call.arguments().forEach((key, value) -> {
                    Set<Class<?>> types = seen.computeIfAbsent(
                            new Slot(call.kind().isTag(), call.name(), key.toString()), slot -> new HashSet<>());
                    types.add(typeOf(value));
                });
            }
        }
    }

    private static Class<?> typeOf(@Nullable Object value) {
        if (value instanceof PhpArray array) {
            return array.isList() ? List.class : Map.class;
        }
        return value == null
                ? Void.class
                : value instanceof RecordedObject || value instanceof OffsetDateTime ? Object.class : value.getClass();
    }

    /** Returns the needs with a type for each operand that has none of its own. */
    public List<Need> refine(List<Need> needs) {
        return needs.stream()
                .map(need -> new Need(
                        need.kind(),
                        need.name(),
                        need.uses().stream().map(this::refine).toList(),
                        need.nearest()))
                .toList();
    }

    private Use refine(Use use) {
        boolean isTag = use.kind() == Need.Kind.TAG || use.kind() == Need.Kind.BLOCK;
        if (!isTag && use.kind() != Need.Kind.MODIFIER) {
            return use;
        }
        List<Use.Operand> operands = new ArrayList<>();
        int position = 0;
        for (Use.Operand operand : use.operands()) {
            String key = operand.name() != null ? operand.name() : Integer.toString(position++);
            Set<Class<?>> types = new HashSet<>(seen.getOrDefault(new Slot(isTag, use.name(), key), Set.of()));
            boolean nullable = types.remove(Void.class);
            if (operand.type() != Object.class) {
                types.add(operand.type());
            }
            operands.add(new Use.Operand(operand.name(), common(types), nullable));
        }
        return new Use(use.kind(), use.name(), use.member(), use.form(), operands, use.place());
    }

    private static Class<?> common(Set<Class<?>> types) {
        if (types.equals(Set.of(Long.class, Double.class))) {
            return Double.class;
        }
        if (types.equals(Set.of(List.class, Map.class))) {
            return Map.class;
        }
        return types.size() == 1 ? types.iterator().next() : Object.class;
    }
}
