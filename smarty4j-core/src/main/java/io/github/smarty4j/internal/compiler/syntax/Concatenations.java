package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Expr.BinaryOperator;
import io.github.smarty4j.internal.compiler.tree.Expr.UnaryOperator;
import io.github.smarty4j.internal.compiler.tree.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives {@code cat} its precedence. At the end of a chain of modifiers Smarty treats it as PHP's {@code .} operator,
 * which binds less tightly than arithmetic, and templates rely on {@code $i+1|cat:'px'} and {@code 'row'|cat:$i+1}.
 */
final class Concatenations {
    /** The uses of {@code cat} that no parentheses enclose yet. */
    private final Set<Expr> open = Collections.newSetFromMap(new IdentityHashMap<>());

    void note(Expr value) {
        if (value instanceof Expr.Modify modify
                && modify.name().equals("cat")
                && modify.args().size() > 1) {
            open.add(value);
        }
    }

    void seal(Expr value) {
        open.remove(value);
    }

    Expr arithmetic(BinaryOperator operator, Expr left, Expr right, Position at) {
        Expr.Modify before = take(left);
        Expr.Modify after = take(right);
        Expr.Modify cat = before != null ? before : after;
        if (cat == null) {
            return new Expr.Binary(operator, left, right, at);
        }
        List<Argument> parts = new ArrayList<>(before == null ? List.of() : before.args());
        Expr first = before == null ? left : parts.remove(parts.size() - 1).value();
        Expr second = after == null ? right : after.subject();
        Position inner = at.spanning(first.at().start(), second.at().end());
        parts.add(new Argument(null, new Expr.Binary(operator, first, second, inner), inner));
        if (after != null) {
            parts.addAll(after.args().subList(1, after.args().size()));
        }
        return reopen(cat, parts, at);
    }

    Expr prefixed(UnaryOperator operator, Expr operand, Position at) {
        Expr.Modify cat = take(operand);
        if (cat == null) {
            return new Expr.Unary(operator, operand, at);
        }
        List<Argument> parts = new ArrayList<>(cat.args());
        parts.set(0, new Argument(null, new Expr.Unary(operator, parts.get(0).value(), at), at));
        return reopen(cat, parts, at);
    }

    private Expr.@Nullable Modify take(Expr value) {
        return open.remove(value) ? (Expr.Modify) value : null;
    }

    private Expr reopen(Expr.Modify cat, List<Argument> parts, Position whole) {
        Expr value = new Expr.Modify(
                cat.name(), List.copyOf(parts), cat.form(), null, cat.at().spanning(whole.start(), whole.end()));
        open.add(value);
        return value;
    }
}
