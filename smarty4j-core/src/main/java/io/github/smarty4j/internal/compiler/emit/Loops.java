package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.runtime.scope.ForeachLoop;
import io.github.smarty4j.internal.runtime.scope.Loop;
import io.github.smarty4j.internal.runtime.scope.RangeLoop;
import io.github.smarty4j.internal.runtime.scope.SectionLoop;
import io.github.smarty4j.internal.runtime.scope.Variables;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits the four kinds of loop. */
final class Loops {
    private Loops() {}

    static void foreach(MethodCode code, Node.Foreach node) {
        ExpressionEmitter.object(code, node.from());
        int state = code.newLocal();
        code.store(state);
        code.at(node.at());
        code.allocate(ForeachLoop.class);
        code.variables();
        code.load(state);
        code.variable(node.item());
        code.construct(ForeachLoop.class);
        code.store(state);
        if (node.key() != null) {
            code.load(state);
            code.variable(node.key());
            code.call(ForeachLoop.class, "withKey");
        }
        if (node.name() != null) {
            code.load(state);
            code.variable(Variables.loopPrefix(false) + node.name());
            code.variables();
            code.call(ForeachLoop.class, "withName");
        }

        Jumps.LoopLabels loop = beginTurn(code, ForeachLoop.class, state, node.at());
        if (node.key() != null) {
            code.variables();
            code.variable(node.key());
            code.load(state);
            code.call(ForeachLoop.class, "key");
            Stores.assignTop(code);
        }
        code.variables();
        code.variable(node.item());
        item(code, state);
        Stores.assignTop(code);
        Integer outer = code.loops.put(node.item(), state);
        String enclosing = code.innermostLoop;
        code.innermostLoop = node.item();
        Statements.emit(code, node.body());
        code.innermostLoop = enclosing;
        code.loops.remove(node.item());
        endTurn(code, loop);

        otherwise(code, state, node.otherwise());
        code.load(state);
        code.variables();
        code.call(ForeachLoop.class, "end");
        if (outer != null) {
            code.loops.put(node.item(), outer);
        }
        code.jumps.passOn(loop);
        code.freeLocal(state);
    }

    private static void item(MethodCode code, int state) {
        Label other = new Label();
        Label done = new Label();
        code.load(state);
        code.field(ForeachLoop.class, "list", List.class);
        code.op(Opcodes.DUP);
        code.jump(Opcodes.IFNULL, other);
        code.load(state);
        code.field(Loop.class, "index", long.class);
        code.op(Opcodes.L2I);
        code.call(List.class, "get");
        code.jump(Opcodes.GOTO, done);
        code.label(other);
        code.op(Opcodes.POP);
        code.load(state);
        code.call(ForeachLoop.class, "value");
        code.label(done);
    }

    /** Reads a property of a loop that runs in this method without boxing it, or returns null if it cannot. */
    static @Nullable ValueKind property(MethodCode code, Expr.LoopProperty node) {
        Integer state = code.loops.get(node.item().fixedName());
        if (state == null) {
            return null;
        }
        switch (node.property()) {
            case "index", "iteration" -> {
                code.load(state);
                code.field(Loop.class, "index", long.class);
                if (node.property().equals("iteration")) {
                    code.op(Opcodes.LCONST_1);
                    code.op(Opcodes.LADD);
                }
                return ValueKind.LONG;
            }
            case "first", "last", "key" -> {
                code.load(state);
                return code.call(
                        ForeachLoop.class,
                        node.property().equals("key") ? "key" : node.property().equals("first") ? "isFirst" : "isLast");
            }
            default -> {
                return null;
            }
        }
    }

    static void section(MethodCode code, Node.Section node) {
        code.variables();
        code.variable(Variables.loopPrefix(true) + node.name());
        ExpressionEmitter.object(code, node.loop());
        ExpressionEmitter.objectOrNull(code, node.start());
        ExpressionEmitter.objectOrNull(code, node.step());
        ExpressionEmitter.objectOrNull(code, node.max());
        ExpressionEmitter.as(
                code, node.show() != null ? node.show() : new Expr.Literal(true, node.at()), ValueKind.BOOLEAN);
        counted(code, SectionLoop.class, node.body(), node.otherwise(), node.at());
    }

    static void range(MethodCode code, Node.ForRange node) {
        code.variables();
        Reads.cell(code, node.variable());
        ExpressionEmitter.object(code, node.start());
        ExpressionEmitter.object(code, node.end());
        ExpressionEmitter.object(code, node.step() != null ? node.step() : new Expr.Literal(1L, node.at()));
        ExpressionEmitter.objectOrNull(code, node.max());
        Integer outer = code.loops.remove(node.variable().fixedName());
        counted(code, RangeLoop.class, node.body(), node.otherwise(), node.at());
        if (outer != null) {
            code.loops.put(Objects.requireNonNull(node.variable().fixedName()), outer);
        }
    }

    /** Emits a loop whose arguments are on the stack. */
    private static void counted(
            MethodCode code, Class<? extends Loop> type, List<Node> body, List<Node> otherwise, Position at) {
        code.at(at);
        code.call(type, "start");
        int state = code.newLocal();
        code.store(state);
        Jumps.LoopLabels loop = beginTurn(code, type, state, at);
        Statements.emit(code, body);
        endTurn(code, loop);
        code.jumps.passOn(loop);
        otherwise(code, state, otherwise);
        code.freeLocal(state);
    }

    private static Jumps.LoopLabels beginTurn(MethodCode code, Class<? extends Loop> type, int state, Position at) {
        Jumps.LoopLabels loop = code.jumps.enter();
        code.label(loop.next);
        code.at(at);
        code.step();
        Prints.drain(code);
        code.load(state);
        code.call(type, "advance");
        code.jump(Opcodes.IFEQ, loop.end);
        return loop;
    }

    private static void endTurn(MethodCode code, Jumps.LoopLabels loop) {
        code.jump(Opcodes.GOTO, loop.next);
        code.jumps.leave();
        code.label(loop.end);
    }

    private static void otherwise(MethodCode code, int state, List<Node> body) {
        if (!body.isEmpty()) {
            Label ran = new Label();
            code.load(state);
            code.call(Loop.class, "isEmpty");
            code.jump(Opcodes.IFEQ, ran);
            Statements.emit(code, body);
            code.label(ran);
        }
    }

    static void conditional(MethodCode code, Node.While node) {
        Statements.emit(code, node.init());
        int ran = code.newLocal();
        code.push(false);
        code.storeInt(ran);
        Label test = new Label();
        Jumps.LoopLabels loop = code.jumps.enter();
        code.label(test);
        code.at(node.at());
        code.step();
        Prints.drain(code);
        Conditions.jumpIf(code, node.condition(), false, loop.end);
        code.push(true);
        code.storeInt(ran);
        Statements.emit(code, node.body());
        code.label(loop.next);
        Statements.emit(code, node.step());
        code.jump(Opcodes.GOTO, test);
        code.jumps.leave();
        code.label(loop.end);
        code.jumps.passOn(loop);
        Label done = new Label();
        code.loadInt(ran);
        code.jump(Opcodes.IFNE, done);
        Statements.emit(code, node.otherwise());
        code.label(done);
        code.freeLocal(ran);
    }
}
