package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.runtime.site.Operators;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits the expressions that branch. */
final class Conditions {
    private Conditions() {}

    /** Jumps if an expression's truth is as given, and otherwise goes on. */
    static void jumpIf(MethodCode code, Expr expr, boolean truth, Label target) {
        if (code.isFullForExpressions()) {
            test(code, expr, truth, target);
            return;
        }
        code.expressionDepth++;
        branch(code, expr, truth, target);
        code.expressionDepth--;
    }

    private static void branch(MethodCode code, Expr expr, boolean truth, Label target) {
        if (expr instanceof Expr.Unary not && not.operator() == Expr.UnaryOperator.NOT) {
            jumpIf(code, not.operand(), !truth, target);
        } else if (expr instanceof Expr.Binary binary && isLogical(binary)) {
            boolean decides = binary.operator() == Expr.BinaryOperator.OR;
            Label past = new Label();
            jumpIf(code, binary.left(), decides, decides == truth ? target : past);
            jumpIf(code, binary.right(), truth, target);
            code.label(past);
        } else if (expr instanceof Expr.Empty empty) {
            code.convert(ExpressionEmitter.value(code, empty.value(), true), ValueKind.BOOLEAN);
            code.jump(truth ? Opcodes.IFEQ : Opcodes.IFNE, target);
        } else if (expr instanceof Expr.Isset isset && isset.values().size() == 1) {
            ExpressionEmitter.quietObject(code, isset.values().get(0));
            code.call(Operators.class, "present");
            code.jump(truth ? Opcodes.IFNONNULL : Opcodes.IFNULL, target);
        } else if (expr instanceof Expr.Isset isset) {
            jumpIf(code, halves(isset), truth, target);
        } else {
            test(code, expr, truth, target);
        }
    }

    private static Expr halves(Expr.Isset isset) {
        List<Expr> values = isset.values();
        if (values.isEmpty()) {
            return new Expr.Literal(false, isset.at());
        }
        int half = values.size() / 2;
        return new Expr.Binary(
                Expr.BinaryOperator.AND,
                new Expr.Isset(values.subList(0, half), isset.at()),
                new Expr.Isset(values.subList(half, values.size()), isset.at()),
                isset.at());
    }

    private static void test(MethodCode code, Expr expr, boolean truth, Label target) {
        ExpressionEmitter.as(code, expr, ValueKind.BOOLEAN);
        code.jump(truth ? Opcodes.IFNE : Opcodes.IFEQ, target);
    }

    static boolean isLogical(Expr.Binary binary) {
        return binary.operator() == Expr.BinaryOperator.AND || binary.operator() == Expr.BinaryOperator.OR;
    }

    /** Pushes the truth of {@code !}, {@code &&}, {@code ||}, {@code isset} or {@code empty}. */
    static ValueKind flag(MethodCode code, Expr expr) {
        Label no = new Label();
        branch(code, expr, false, no);
        return flag(code, no);
    }

    /** Pushes true, or false if the code before has jumped to {@code no}. */
    static ValueKind flag(MethodCode code, Label no) {
        Label end = new Label();
        code.push(true);
        code.jump(Opcodes.GOTO, end);
        code.label(no);
        code.push(false);
        code.label(end);
        return ValueKind.BOOLEAN;
    }

    static ValueKind ternary(MethodCode code, Expr.Ternary node) {
        Label otherwise = new Label();
        Label end = new Label();
        jumpIf(code, node.condition(), false, otherwise);
        ExpressionEmitter.object(code, node.then());
        code.jump(Opcodes.GOTO, end);
        code.label(otherwise);
        ExpressionEmitter.object(code, node.otherwise());
        code.label(end);
        return ValueKind.OBJECT;
    }

    /** {@code ??} and {@code ?:}. */
    static ValueKind fallback(MethodCode code, Expr.Binary node) {
        Label end = new Label();
        if (node.operator() == Expr.BinaryOperator.COALESCE) {
            ExpressionEmitter.quietObject(code, node.left());
            code.call(Operators.class, "present");
            code.op(Opcodes.DUP);
            code.jump(Opcodes.IFNONNULL, end);
        } else {
            ExpressionEmitter.object(code, node.left());
            code.op(Opcodes.DUP);
            code.convert(ValueKind.OBJECT, ValueKind.BOOLEAN);
            code.jump(Opcodes.IFNE, end);
        }
        code.op(Opcodes.POP);
        ExpressionEmitter.object(code, node.right());
        code.label(end);
        return ValueKind.OBJECT;
    }
}
