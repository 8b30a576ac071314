package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.runtime.scope.ForeachLoop;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** Moves code into further methods once a method is full, so that a template of any size can be compiled by the JIT. */
final class MethodSplitter {
    /** What is left of a long list goes to at most this many methods, each of which may split again. */
    private static final int FAN_OUT = 8;

    private static final int SMALLEST_PART = 96;

    private MethodSplitter() {}

    /** Emits one item of a list, with the thing that is being filled on the stack before and after. */
    interface Filler {
        void add(MethodCode code, int item);
    }

    private static int partSize(int remaining) {
        return Math.max(SMALLEST_PART, (remaining + FAN_OUT - 1) / FAN_OUT);
    }

    /** Runs statements in other methods. */
    static void statements(MethodCode code, List<Node> nodes) {
        int size = partSize(nodes.size());
        for (int from = 0; from < nodes.size(); from += size) {
            Integer loop = code.loops.get(code.innermostLoop);
            MethodCode part = code.template.method("part", int.class, loop == null ? null : ForeachLoop.class);
            if (loop != null) {
                part.innermostLoop = code.innermostLoop;
                part.loops.put(code.innermostLoop, MethodCode.ARGUMENT);
            }
            part.jumps.inherit(code.jumps);
            Statements.emit(part, nodes.subList(from, Math.min(nodes.size(), from + size)));
            part.endStatements();
            code.frame();
            if (loop != null) {
                code.load(loop);
            }
            code.call(part);
            code.jumps.resume(part.jumps);
        }
    }

    /** Computes an expression in another method. */
    static ValueKind expression(MethodCode code, Expr expr, boolean quiet) {
        MethodCode part = code.template.method("value", Object.class, null);
        part.at(expr.at());
        part.convert(ExpressionEmitter.value(part, expr, quiet), ValueKind.OBJECT);
        part.end(Opcodes.ARETURN);
        code.frame();
        code.call(part);
        return ValueKind.OBJECT;
    }

    /** Fills the container on the stack with a list of any length. */
    static void fill(MethodCode code, Class<?> container, int from, int to, Filler filler) {
        int next = from;
        while (next < to && (next == from || !code.isFullForExpressions())) {
            filler.add(code, next++);
        }
        int size = partSize(to - next);
        for (; next < to; next += size) {
            MethodCode part = code.template.method("items", container, container);
            part.load(MethodCode.ARGUMENT);
            fill(part, container, next, Math.min(to, next + size), filler);
            part.end(Opcodes.ARETURN);
            code.frame();
            code.op(Opcodes.SWAP);
            code.call(part);
        }
    }
}
