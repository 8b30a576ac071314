package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A condition that gives the same answer each time, as long as no variable in it is assigned.
 *
 * @param text the same for conditions that are written alike; null if this one is not known to be so steady
 */
record Condition(@Nullable String text, boolean negated) {
    static Condition of(Expr expr) {
        if (expr instanceof Expr.Unary not && not.operator() == Expr.UnaryOperator.NOT) {
            Condition inner = of(not.operand());
            return new Condition(inner.text, !inner.negated);
        }
        StringBuilder text = new StringBuilder();
        return new Condition(write(expr, text) ? text.toString() : null, false);
    }

    /** The part of a condition's text that stands for a variable. */
    static String mention(String variable) {
        return "$" + variable + " ";
    }

    Paths holds(Paths paths, boolean value) {
        return paths.assuming(text, value != negated);
    }

    private static boolean write(Expr expr, StringBuilder text) {
        if (expr instanceof Expr.Variable variable) {
            text.append(mention(String.valueOf(variable.fixedName())));
            return variable.fixedName() != null;
        } else if (expr instanceof Expr.Literal literal) {
            String value = String.valueOf(literal.value());
            text.append(literal.value() instanceof String ? value.length() + "'" : "#")
                    .append(value);
        } else if (expr instanceof Expr.Binary binary) {
            text.append(binary.operator());
        } else if (expr instanceof Expr.Unary unary) {
            text.append(unary.operator());
        } else if (expr instanceof Expr.LoopProperty loop) {
            text.append(loop.property());
        } else if (expr instanceof Expr.Index
                || expr instanceof Expr.Property
                || expr instanceof Expr.Isset
                || expr instanceof Expr.Empty) {
            text.append(expr.getClass().getSimpleName());
        } else {
            return false;
        }
        text.append('(');
        for (Tree part : expr.children()) {
            if (!write((Expr) part, text)) {
                return false;
            }
        }
        text.append(')');
        return true;
    }
}
