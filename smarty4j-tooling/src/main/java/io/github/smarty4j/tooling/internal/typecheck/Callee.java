package io.github.smarty4j.tooling.internal.typecheck;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.tooling.internal.types.ValueType;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a template runs.
 *
 * @param template null for a function that the caller does not define, which may be any of that name
 * @param function null for the template itself
 */
record Callee(@Nullable Origin template, @Nullable String function) {
    /** What holds of the variables under both callers. It keeps only what tells of Java objects. */
    static Map<String, ValueType> common(Map<String, ValueType> one, Map<String, ValueType> other) {
        Map<String, ValueType> both = new HashMap<>();
        one.forEach((name, type) -> both.put(name, type.or(other.getOrDefault(name, UNKNOWN))));
        both.values().removeIf(type -> !type.isFromJava());
        return both;
    }
}
