package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.php.Arithmetic;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the expressions whose value is known when a template compiles. */
final class ConstantValues {
    private ConstantValues() {}

    /** Tells whether an expression is a literal, a negative number, or an array of those with plain keys. */
    static boolean isConstant(Expr expr) {
        if (expr instanceof Expr.ArrayLiteral array) {
            for (Expr.Entry entry : array.entries()) {
                if (!isConstant(entry.value()) || !(entry.key() == null || isPlainKey(entry.key()))) {
                    return false;
                }
            }
            return true;
        }
        return expr instanceof Expr.Literal
                || (expr instanceof Expr.Unary minus
                        && minus.operator() == Expr.UnaryOperator.NEGATE
                        && minus.operand() instanceof Expr.Literal literal
                        && literal.value() instanceof Number);
    }

    /** Tells whether an expression is a constant array that holds no other. */
    static boolean isFlatArray(Expr expr) {
        if (!(expr instanceof Expr.ArrayLiteral array)) {
            return false;
        }
        for (Expr.Entry entry : array.entries()) {
            if (entry.value() instanceof Expr.ArrayLiteral) {
                return false;
            }
        }
        return isConstant(array);
    }

    /** After the largest key, adding an element fails, which is for the render to report. */
    private static boolean isPlainKey(Expr key) {
        return key instanceof Expr.Literal literal
                && (literal.value() instanceof String || literal.value() instanceof Long)
                && !(Values.key(literal.value()) instanceof Long index && index > Integer.MAX_VALUE);
    }

    /** The values of some expressions, if all are literals; otherwise null. */
    static @Nullable Object @Nullable [] literals(List<Expr> exprs) {
        @Nullable Object[] values = new Object[exprs.size()];
        for (int i = 0; i < values.length; i++) {
            if (!(exprs.get(i) instanceof Expr.Literal literal)) {
                return null;
            }
            values[i] = literal.value();
        }
        return values;
    }

    /** Returns a constant's value. Each call makes new arrays. */
    static @Nullable Object of(Expr constant) {
        if (constant instanceof Expr.Literal literal) {
            return literal.value();
        }
        if (constant instanceof Expr.Unary minus) {
            return Arithmetic.negate(of(minus.operand()));
        }
        PhpArray array = new PhpArray();
        for (Expr.Entry entry : ((Expr.ArrayLiteral) constant).entries()) {
            if (entry.key() == null) {
                array.add(of(entry.value()));
            } else {
                array.put(of(entry.key()), of(entry.value()));
            }
        }
        return array;
    }
}
