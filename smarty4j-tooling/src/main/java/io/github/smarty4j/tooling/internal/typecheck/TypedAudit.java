package io.github.smarty4j.tooling.internal.typecheck;

import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.tooling.internal.types.ValueType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** The audit of escaping, without the prints whose declared type leaves a visitor no text to choose. */
public final class TypedAudit {
    private TypedAudit() {}

    /** Reports the unsafe prints of a template, and of those that it shows. */
    public static void run(TypeChecker checker, Origin origin, Document document, EngineAccess.UnsafePrints listener) {
        Map<Origin, Set<Position>> harmless = new HashMap<>();
        checker.engine.auditEscaping(origin, document, (where, at, message) -> {
            Set<Position> prints = harmless.computeIfAbsent(
                    where, key -> harmlessPrints(checker, key, key.equals(origin) ? document : checker.document(key)));
            if (!prints.contains(at)) {
                listener.found(where, at, message);
            }
        });
    }

    /** What callers give proves nothing here, since a controller may render the same template with other values. */
    private static Set<Position> harmlessPrints(TypeChecker checker, Origin origin, Document document) {
        TypedTemplate types =
                new Walk(checker, origin, checker.contract(origin, document), new Callers()).run(document);
        Set<Position> prints = new HashSet<>();
        new TreeScanner() {
            @Override
            protected void node(Node node) {
                if (node instanceof Node.Print print && isHarmless(print.value(), types)) {
                    prints.add(print.at());
                }
                super.node(node);
            }
        }.scan(document.body());
        return prints;
    }

    private static boolean isHarmless(Expr value, TypedTemplate types) {
        if (value instanceof Expr.Modify modify
                && modify.plugin() != null
                && modify.plugin().builtIn()
                && Set.of("escape", "default").contains(modify.name())) {
            return modify.args().stream().allMatch(argument -> isHarmless(argument.value(), types));
        }
        return types.typeOf(value).options().stream().allMatch(TypedAudit::isHarmless);
    }

    private static boolean isHarmless(ValueType type) {
        if (type instanceof ValueType.Scalar scalar) {
            return scalar.constant() != null || isHarmless(scalar.type());
        }
        return type instanceof ValueType.Instance instance && isHarmless(instance.type());
    }

    private static boolean isHarmless(Class<?> type) {
        return Number.class.isAssignableFrom(type) || type == Boolean.class || type == UUID.class || type.isEnum();
    }
}
