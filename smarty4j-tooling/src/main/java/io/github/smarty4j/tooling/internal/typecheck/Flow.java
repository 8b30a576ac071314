package io.github.smarty4j.tooling.internal.typecheck;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.tooling.internal.types.ValueType;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the variables at one point of a template. It is immutable.
 *
 * @param types by name, and by paths such as {@code order.payment} where a condition has told something of those
 * @param declared whether a {@code @model} has listed all that the template is given
 * @param exposed whether code has run that may assign variables of its choice
 * @param dead whether a {@code {break}} or a {@code {continue}} has come before
 */
record Flow(Map<String, ValueType> types, boolean declared, boolean exposed, boolean dead) {
    static Flow of(Map<String, ValueType> types, boolean declared) {
        return new Flow(types, declared, false, false);
    }

    /** Tells whether a variable that is not listed is not set. */
    boolean closed() {
        return declared && !exposed;
    }

    /** The key under which facts about an expression are kept, or null if it may give another value each time. */
    static @Nullable String path(Expr expr) {
        if (expr instanceof Expr.Variable variable) {
            return variable.fixedName();
        } else if (expr instanceof Expr.Index index) {
            return step(index.target(), index.key() instanceof Expr.Literal key ? String.valueOf(key.value()) : null);
        } else if (expr instanceof Expr.Property property) {
            return step(property.target(), Expr.text(property.name()));
        } else if (expr instanceof Expr.MethodCall call && call.args().isEmpty() && Expr.text(call.name()) != null) {
            return step(call.target(), Expr.text(call.name()) + "()");
        }
        return null;
    }

    private static @Nullable String step(Expr target, @Nullable String name) {
        String before = name == null ? null : path(target);
        return before == null ? null : before + "." + name;
    }

    /** The variables alone. */
    Map<String, ValueType> variables() {
        Map<String, ValueType> variables = new HashMap<>(types);
        variables.keySet().removeIf(path -> path.contains("."));
        return variables;
    }

    ValueType get(String name) {
        return types.getOrDefault(name, UNKNOWN);
    }

    /** After an assignment. Under the name {@link Writes#ANY}, any variable may have been meant. */
    Flow assign(String name, ValueType type) {
        Map<String, ValueType> changed = new HashMap<>(types);
        if (name.equals(Writes.ANY)) {
            changed.replaceAll((path, known) -> UNKNOWN);
            return new Flow(changed, declared, true, dead);
        }
        changed.keySet().removeIf(path -> path.startsWith(name) && path.startsWith(".", name.length()));
        changed.put(name, type);
        return new Flow(changed, declared, exposed, dead);
    }

    /** After a condition has told something of a variable or a path. */
    Flow narrow(String path, ValueType type) {
        Map<String, ValueType> changed = new HashMap<>(types);
        changed.put(path, type);
        return new Flow(changed, declared, exposed, dead);
    }

    /** After these variables may have been given anything. */
    Flow forget(Collection<String> names) {
        Flow flow = this;
        for (String name : names) {
            flow = flow.types.get(name) == UNKNOWN ? flow : flow.assign(name, UNKNOWN);
        }
        return flow;
    }

    /**
     * After code that may assign variables of its choice. It is taken to fill those that the template has prepared, as
     * with {@code {$rows = []}}, and to leave the application's objects alone.
     */
    Flow open() {
        Map<String, ValueType> changed = new HashMap<>(types);
        changed.replaceAll((path, type) -> type.isFromJava() ? type : UNKNOWN);
        return new Flow(changed, declared, true, dead);
    }

    Flow kill() {
        return new Flow(types, declared, exposed, true);
    }

    /** Where two ways meet. */
    Flow or(Flow other) {
        if (dead || other.dead || equals(other)) {
            return dead ? other : this;
        }
        Map<String, ValueType> joined = new HashMap<>();
        types.forEach((path, type) -> join(path, type, other, joined));
        other.types.forEach((path, type) -> join(path, type, this, joined));
        return new Flow(joined, declared, exposed || other.exposed, false);
    }

    private static void join(String path, ValueType type, Flow other, Map<String, ValueType> joined) {
        ValueType theirs = other.types.get(path);
        if (theirs != null) {
            joined.putIfAbsent(path, type.or(theirs));
        } else if (!path.contains(".")) {
            joined.put(path, other.closed() ? type : UNKNOWN);
        }
    }
}
