package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.internal.compiler.tree.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One use of a name that nothing has registered.
 *
 * @param member what is used of a static class or an object
 * @param operands a modifier's first is the value that it modifies
 */
public record Use(
        Need.Kind kind, String name, @Nullable String member, Form form, List<Operand> operands, Place place) {
    /** How the name, or its member, is written. */
    public enum Form {
        VALUE,
        CALL,
        PAIRED
    }

    /**
     * An attribute or an argument.
     *
     * @param name null if it is positional
     * @param type {@code String}, {@code Long}, {@code Double} or {@code Boolean} if the text shows it, or else {@code Object}
     * @param nullable whether a recording has seen it be null
     */
    public record Operand(@Nullable String name, Class<?> type, boolean nullable) {
        static Operand of(@Nullable String name, Expr value) {
            return new Operand(name, typeOf(value), false);
        }

        private static Class<?> typeOf(Expr value) {
            if (value instanceof Expr.Literal literal && literal.value() != null) {
                return literal.value().getClass();
            }
            return value instanceof Expr.Concat ? String.class : Object.class;
        }
    }
}
