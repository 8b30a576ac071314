package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Expr.BinaryOperator;
import io.github.smarty4j.internal.php.Arithmetic;
import io.github.smarty4j.internal.runtime.site.Operators;
import io.github.smarty4j.value.Values;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits operators. One with a constant integer on its right has a form that needs no boxing. */
final class Operations {
    private Operations() {}

    static ValueKind unary(MethodCode code, Expr.Unary node) {
        Expr operand = node.operand();
        return switch (node.operator()) {
            case NOT -> Conditions.flag(code, node);
            case NEGATE -> {
                ExpressionEmitter.object(code, operand);
                code.at(node.at());
                code.step();
                yield code.call(Arithmetic.class, "negate");
            }
            case PLUS ->
                binary(
                        code,
                        new Expr.Binary(BinaryOperator.MULTIPLY, operand, new Expr.Literal(1L, node.at()), node.at()));
            case TO_INT -> cast(code, operand, ValueKind.LONG);
            case TO_FLOAT -> cast(code, operand, ValueKind.DOUBLE);
            case TO_STRING -> cast(code, operand, ValueKind.STRING);
            case TO_BOOL -> cast(code, operand, ValueKind.BOOLEAN);
            case TO_ARRAY -> {
                ExpressionEmitter.object(code, operand);
                code.render();
                code.at(node.at());
                yield code.call(Operators.class, "toArray");
            }
        };
    }

    private static ValueKind cast(MethodCode code, Expr operand, ValueKind kind) {
        ExpressionEmitter.as(code, operand, kind);
        code.step();
        return kind;
    }

    static ValueKind binary(MethodCode code, Expr.Binary node) {
        BinaryOperator operator = node.operator();
        if (Conditions.isLogical(node)) {
            return Conditions.flag(code, node);
        }
        if (operator == BinaryOperator.COALESCE || operator == BinaryOperator.ELVIS) {
            return Conditions.fallback(code, node);
        }
        if (operator == BinaryOperator.XOR) {
            ExpressionEmitter.as(code, node.left(), ValueKind.BOOLEAN);
            ExpressionEmitter.as(code, node.right(), ValueKind.BOOLEAN);
            code.op(Opcodes.IXOR);
            return ValueKind.BOOLEAN;
        }
        if (operator == BinaryOperator.MATCHES) {
            List<Argument> args =
                    List.of(new Argument(null, node.right(), node.at()), new Argument(null, node.left(), node.at()));
            return Objects.requireNonNull(PluginCall.of(
                            code,
                            Objects.requireNonNull(
                                    code.template.linkage.registrations().builtInModifier("preg_match")),
                            args,
                            node.at()))
                    .emit(null);
        }
        if (operator == BinaryOperator.BIT_AND && isInteger(node.left()) && !isInteger(node.right())) {
            // This is how "is odd" arrives.
            return binary(
                    code, new Expr.Binary(operator, /* left= */ node.right(), /* right= */ node.left(), node.at()));
        }
        ValueKind left = ExpressionEmitter.value(code, node.left());
        if (node.right() instanceof Expr.Literal literal && literal.value() instanceof Long right) {
            ValueKind result = left == ValueKind.LONG
                    ? integers(code, operator, right)
                    : left == ValueKind.OBJECT ? withInteger(code, node, right) : null;
            if (result != null) {
                return result;
            }
        }
        code.convert(left, ValueKind.OBJECT);
        String word = Expr.text(node.right());
        if ((operator == BinaryOperator.EQUAL || operator == BinaryOperator.NOT_EQUAL)
                && word != null
                && !word.isEmpty()
                && Values.numeric(word) == null) {
            code.push(word);
            code.at(node.at());
            code.call(Operators.class, "equalsWord");
            code.step();
            return operator == BinaryOperator.EQUAL ? ValueKind.BOOLEAN : not(code, ValueKind.BOOLEAN);
        }
        ExpressionEmitter.object(code, node.right());
        code.at(node.at());
        ValueKind result = general(code, operator);
        code.step();
        return result;
    }

    private static boolean isInteger(Expr expr) {
        return expr instanceof Expr.Literal literal && literal.value() instanceof Long;
    }

    private static @Nullable ValueKind integers(MethodCode code, BinaryOperator operator, long right) {
        int unless = switch (operator) {
            case EQUAL, IDENTICAL -> Opcodes.IFNE;
            case NOT_EQUAL, NOT_IDENTICAL -> Opcodes.IFEQ;
            case LESS -> Opcodes.IFGE;
            case LESS_OR_EQUAL -> Opcodes.IFGT;
            case GREATER -> Opcodes.IFLE;
            case GREATER_OR_EQUAL -> Opcodes.IFLT;
            default -> Opcodes.NOP;
        };
        if (unless != Opcodes.NOP) {
            Label no = new Label();
            code.push(right);
            code.op(Opcodes.LCMP);
            code.jump(unless, no);
            return Conditions.flag(code, no);
        }
        if (operator == BinaryOperator.BIT_AND || (operator == BinaryOperator.MODULO && right > 0)) {
            code.push(right);
            code.op(operator == BinaryOperator.MODULO ? Opcodes.LREM : Opcodes.LAND);
            return ValueKind.LONG;
        }
        return null;
    }

    private static @Nullable ValueKind withInteger(MethodCode code, Expr.Binary node, long right) {
        String comparison = switch (node.operator()) {
            case EQUAL, NOT_EQUAL -> "equal";
            case LESS -> "less";
            case GREATER -> "greater";
            case LESS_OR_EQUAL -> "atMost";
            case GREATER_OR_EQUAL -> "atLeast";
            default -> null;
        };
        if (comparison == null) {
            return null;
        }
        code.push(right);
        code.at(node.at());
        code.call(Operators.class, comparison);
        code.step();
        return node.operator() == BinaryOperator.NOT_EQUAL ? not(code, ValueKind.BOOLEAN) : ValueKind.BOOLEAN;
    }

    private static ValueKind general(MethodCode code, BinaryOperator operator) {
        return switch (operator) {
            case ADD -> {
                code.budget();
                yield code.call(Operators.class, "add");
            }
            case IN -> {
                code.render();
                yield code.call(Operators.class, "in");
            }
            case SUBTRACT -> arithmetic(code, "subtract");
            case MULTIPLY -> arithmetic(code, "multiply");
            case DIVIDE -> arithmetic(code, "divide");
            case MODULO -> arithmetic(code, "modulo");
            case POWER -> arithmetic(code, "power");
            case BIT_AND -> bitwise(code, "bitAnd");
            case BIT_XOR -> bitwise(code, "bitXor");
            case LESS -> arithmetic(code, "less");
            case LESS_OR_EQUAL -> arithmetic(code, "lessOrEqual");
            case GREATER, GREATER_OR_EQUAL -> {
                code.op(Opcodes.SWAP);
                yield arithmetic(code, operator == BinaryOperator.GREATER ? "less" : "lessOrEqual");
            }
            case EQUAL -> comparison(code, "looseEquals");
            case NOT_EQUAL -> not(code, comparison(code, "looseEquals"));
            case IDENTICAL -> comparison(code, "identical");
            case NOT_IDENTICAL -> not(code, comparison(code, "identical"));
            case AND, OR, XOR, COALESCE, ELVIS, MATCHES ->
                throw new IllegalStateException(operator + " does not take two plain values");
        };
    }

    private static ValueKind arithmetic(MethodCode code, String operation) {
        return code.call(Arithmetic.class, operation, Object.class, Object.class);
    }

    private static ValueKind bitwise(MethodCode code, String operation) {
        arithmetic(code, operation);
        code.budget();
        return code.call(Operators.class, "charged");
    }

    private static ValueKind comparison(MethodCode code, String operation) {
        return code.call(Values.class, operation, Object.class, Object.class);
    }

    private static ValueKind not(MethodCode code, ValueKind flag) {
        code.push(true);
        code.op(Opcodes.IXOR);
        return flag;
    }
}
