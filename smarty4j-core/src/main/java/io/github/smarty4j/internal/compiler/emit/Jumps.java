package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.compiler.tree.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * {@code {break}} and {@code {continue}} in one method. A jump that must pass the end of a loop or of a method travels
 * as a number: 1 continues the nearest loop, 2 breaks it, and each loop further out adds 2.
 */
final class Jumps {
    private static final int CONTINUE = 1;
    private static final int BREAK = 2;

    private final MethodCode code;
    private final Deque<LoopLabels> loops = new ArrayDeque<>();
    private int loopsOutside;
    private boolean leavesMethod;

    /** A loop being emitted. */
    static final class LoopLabels {
        final Label next = new Label();
        final Label end = new Label();

        /** Whether a numbered jump may arrive at {@link #end}. */
        private boolean numbered;
    }

    Jumps(MethodCode code) {
        this.code = code;
    }

    /** Makes this method a part of the loops of its caller. */
    void inherit(Jumps caller) {
        loopsOutside = caller.loopsOutside + caller.loops.size();
    }

    LoopLabels enter() {
        LoopLabels loop = new LoopLabels();
        loops.push(loop);
        return loop;
    }

    /** Ends a loop's body. Its {@code end} label, its clean-up and then {@link #passOn} must follow. */
    void leave() {
        loops.pop();
    }

    /** Sends a jump that only passes through a loop on to the next. */
    void passOn(LoopLabels loop) {
        if (loop.numbered) {
            code.loadInt(MethodCode.JUMP);
            code.push(0);
            code.storeInt(MethodCode.JUMP);
            code.push(BREAK);
            code.op(Opcodes.ISUB);
            dispatchIfAny();
        }
    }

    void emit(Node.Jump jump) {
        if (jump.levels() < 1 || jump.levels() > loops.size() + loopsOutside) {
            code.template.diagnostics.error(
                    "{" + (jump.isBreak() ? "break" : "continue") + "} has no loop to leave here", jump.at());
            return;
        }
        // The jump is conditional so that what follows it stays reachable, and needs no special care.
        code.push(BREAK * (jump.levels() - 1) + (jump.isBreak() ? BREAK : CONTINUE));
        dispatchIfAny();
    }

    /** Acts on the number that another method has just returned. */
    void resume(Jumps callee) {
        if (callee.leavesMethod) {
            dispatchIfAny();
        } else {
            code.op(Opcodes.POP);
        }
    }

    /** Takes a number from the stack, and makes that jump if it is positive. */
    private void dispatchIfAny() {
        Label none = new Label();
        int number = code.newLocal();
        code.storeInt(number);
        code.loadInt(number);
        code.jump(Opcodes.IFLE, none);
        LoopLabels loop = loops.peek();
        code.loadInt(number);
        if (loop == null) {
            leavesMethod = loopsOutside > 0;
            code.op(Opcodes.IRETURN);
        } else {
            loop.numbered = true;
            code.push(CONTINUE);
            code.jump(Opcodes.IF_ICMPEQ, loop.next);
            code.loadInt(number);
            code.storeInt(MethodCode.JUMP);
            code.jump(Opcodes.GOTO, loop.end);
        }
        code.label(none);
        code.freeLocal(number);
    }
}
