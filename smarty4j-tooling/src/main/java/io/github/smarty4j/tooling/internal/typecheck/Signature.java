package io.github.smarty4j.tooling.internal.typecheck;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a template or a template function expects of its caller.
 *
 * @param closed whether it has a {@code @model}, and so reads no variable that it does not declare
 */
public record Signature(Map<String, DeclaredVariable> variables, boolean closed) {
    /** Joins declarations. A name that is declared twice, as in two branches, has either type. */
    static Signature of(List<DeclaredVariable> declared, boolean closed) {
        Map<String, DeclaredVariable> variables = new LinkedHashMap<>();
        for (DeclaredVariable variable : declared) {
            variables.merge(
                    variable.name(),
                    variable,
                    (first, other) -> new DeclaredVariable(
                            first.name(),
                            first.type().or(other.type()),
                            first.required() && other.required(),
                            first.local() && other.local(),
                            first.at()));
        }
        return new Signature(variables, closed);
    }

    /** All that callers depend on, which moving a comment does not change. */
    List<?> shape() {
        return variables.values().stream()
                .map(variable -> List.of(variable.name(), variable.type(), variable.required(), variable.local()))
                .toList();
    }
}
