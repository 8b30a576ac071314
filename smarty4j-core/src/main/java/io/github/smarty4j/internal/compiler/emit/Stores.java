package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.compiler.pass.Effects;
import io.github.smarty4j.internal.compiler.pass.Reaches;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Scope;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.scope.Assignments;
import io.github.smarty4j.internal.runtime.scope.CapturedText;
import io.github.smarty4j.internal.runtime.scope.Reach;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.scope.Variables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Emits assignments and captures. */
final class Stores {
    private Stores() {}

    static void assign(MethodCode code, Node.Assign node) {
        List<Expr> appended = appended(code, node);
        if (appended == null) {
            ExpressionEmitter.object(code, node.value());
            store(code, node);
            return;
        }
        code.variables();
        Reads.readCell(code, "", node.variable().name());

        ExpressionEmitter.as(code, new Expr.Concat(appended, node.at()), ValueKind.STRING);
        code.at(node.at());
        code.call(Variables.class, "append");
    }

    /** Emits an assignment that leaves its value on the stack. */
    static ValueKind assignment(MethodCode code, Node.Assign node) {
        ExpressionEmitter.object(code, node.value());
        code.op(Opcodes.DUP);
        store(code, node);
        return ValueKind.OBJECT;
    }

    /** Returns what an assignment such as {@code {$s = $s|cat:$x}} adds to its own variable, or null for any other. */
    private static @Nullable List<Expr> appended(MethodCode code, Node.Assign node) {
        String name = node.variable().fixedName();
        if (name == null || !node.path().isEmpty() || node.scope() != Scope.DEFAULT) {
            return null;
        }
        Deque<Expr> parts = new ArrayDeque<>();
        Expr head = node.value();
        for (List<Expr> joined = Joining.operands(code, head);
                !joined.isEmpty();
                joined = Joining.operands(code, head)) {
            for (int i = joined.size() - 1; i > 0; i--) {
                parts.addFirst(joined.get(i));
            }
            head = joined.get(0);
        }
        boolean grows = !parts.isEmpty() && head instanceof Expr.Variable variable && name.equals(variable.fixedName());
        return grows && !Effects.mayAssign(parts) ? new ArrayList<>(parts) : null;
    }

    /** Stores the value on the stack. */
    private static void store(MethodCode code, Node.Assign node) {
        int value = code.newLocal();
        code.store(value);
        code.variables();
        Reads.cell(code, node.variable());
        if (node.path().isEmpty()) {
            code.load(value);
        } else {
            code.op(Opcodes.DUP);
            code.load(value);
            code.op(Opcodes.SWAP);
            path(code, node.path());
            code.variables();
            code.at(node.at());
            code.call(Assignments.class, "into");
        }
        code.freeLocal(value);
        if (node.scope() == Scope.DEFAULT) {
            assignTop(code);
        } else {
            code.constant(Reaches.of(node.scope()), Reach.class);
            code.call(Variables.class, "assign", Variable.class, Object.class, Reach.class);
        }
    }

    private static void path(MethodCode code, List<Node.Key> path) {
        ExpressionEmitter.array(code, Object.class, path.size(), (part, i) -> {
            Expr index = path.get(i).index();
            if (index == null) {
                part.constant(Assignments.NEXT, Object.class);
            } else {
                ExpressionEmitter.object(part, index);
            }
        });
    }

    /** Assigns with the variables, a variable and a value on the stack. */
    static void assignTop(MethodCode code) {
        code.call(Variables.class, "assign", Variable.class, Object.class);
    }

    /** Stores the value on the stack in the variable that {@code assign=} names. */
    static void assignTo(MethodCode code, Expr name) {
        assignTo(code, name, Scope.DEFAULT);
    }

    static void assignTo(MethodCode code, Expr name, Scope scope) {
        store(code, new Node.Assign(new Expr.Variable(name, name.at()), List.of(), name, scope, name.at()));
    }

    /** Starts to collect output, and returns the local for {@link #endCapture}. */
    static int beginCapture(MethodCode code) {
        int mark = code.newLocal();
        code.out();
        code.call(Output.class, code.template.linkage.streams() ? "hold" : "mark");
        code.storeInt(mark);
        return mark;
    }

    /** Leaves the collected output on the stack, as a {@link CapturedText} for a variable to hold. */
    static void endCapture(MethodCode code, int mark) {
        endCapture(code, mark, false);
    }

    private static void endCapture(MethodCode code, int mark, boolean isMarkup) {
        code.render();
        code.loadInt(mark);
        code.call(Render.class, isMarkup ? "keepMarkup" : "keep");
        freeMark(code, mark);
    }

    /** Gives up the local of {@link #beginCapture}. */
    static void freeMark(MethodCode code, int mark) {
        if (code.template.linkage.streams()) {
            code.out();
            code.call(Output.class, "letGo");
        }
        code.freeLocal(mark);
    }

    static void capture(MethodCode code, Node.Capture node) {
        int mark = beginCapture(code);
        Statements.emit(code, node.body());
        code.at(node.at());
        endCapture(code, mark, code.template.placement != null && code.template.placement.givesMarkup(node.at()));
        if (node.assign() != null) {
            code.op(Opcodes.DUP);
            assignTo(code, node.assign());
        }
        if (node.append() != null) {
            code.op(Opcodes.DUP);
            code.call(CapturedText.class, "get");
            store(
                    code,
                    new Node.Assign(
                            new Expr.Variable(node.append(), node.at()),
                            List.of(new Node.Key(null)),
                            node.append(),
                            Scope.DEFAULT,
                            node.at()));
        }
        code.render();
        code.op(Opcodes.SWAP);
        ExpressionEmitter.object(code, node.name() != null ? node.name() : new Expr.Literal("default", node.at()));
        code.op(Opcodes.SWAP);
        code.call(Render.class, "captured");
    }
}
