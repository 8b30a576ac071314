package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.limits.Budget;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.internal.runtime.site.CallSites;
import io.github.smarty4j.internal.runtime.site.MemberTable;
import io.github.smarty4j.internal.runtime.site.Operators;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * One generated method, with the instructions that emitters build on.
 *
 * <p>A local holds the number of the site that is running. One handler for the whole method hands it, with whatever
 * was thrown, to {@link Frame#failure}, so knowing a failure's position costs nothing until there is one.
 */
final class MethodCode {
    /** The local that holds the method's second argument, if it has one. */
    static final int ARGUMENT = 1;

    /** The local that holds a pending {@code {break}} or {@code {continue}}: see {@link Jumps}. */
    static final int JUMP = 6;

    private static final int FRAME = 0;
    private static final int RENDER = 2;
    private static final int OUT = 3;
    private static final int SLOTS = 4;
    private static final int SITE = 5;

    /**
     * Beyond this many bytes, further statements go to another method. HotSpot stops inlining into a method at
     * 8,000 bytes or 18,000 nodes, and each print brings many times its own size.
     */
    private static final int STATEMENT_BYTES = 300;

    private static final int EXPRESSION_BYTES = 2400;
    private static final int EXPRESSION_DEPTH = 24;
    private static final int LONGEST_LDC = 16_000;
    private static final String BOOTSTRAP =
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;Ljava/lang/String;[Ljava/lang/Object;)Ljava/lang/invoke/CallSite;";

    final TemplateCode template;
    final ClassCode owner;
    final String name;
    final String descriptor;
    final Jumps jumps = new Jumps(this);

    /** The locals of the {@code {foreach}} loops that are running in this method, by the name of their item. */
    final Map<String, Integer> loops = new HashMap<>();

    /** The item of the innermost of those loops. */
    @Nullable
    String innermostLoop;

    int section = -1;
    int expressionDepth;

    private final MethodVisitor code;
    private final Label start = new Label();
    private int nextLocal = JUMP + 1;
    private int line;
    private boolean timeChecked;
    private @Nullable Position site;

    MethodCode(TemplateCode template, ClassCode owner, MethodVisitor code, String name, String descriptor) {
        this.template = template;
        this.owner = owner;
        this.code = code;
        this.name = name;
        this.descriptor = descriptor;
        frame();
        field(Frame.class, "render", Render.class);
        store(RENDER);
        render();
        field(Render.class, "out", Output.class);
        store(OUT);
        frame();
        field(Frame.class, "slots", Variable[].class);
        store(SLOTS);
        push(0);
        storeInt(JUMP);
        noSite();
        code.visitLabel(start);
    }

    /** Ends a method of statements, which returns the jump that leaves it, or 0. */
    void endStatements() {
        push(0);
        end(Opcodes.IRETURN);
    }

    void end(int returnOpcode) {
        op(returnOpcode);
        Label handler = new Label();
        code.visitLabel(handler);
        frame();
        op(Opcodes.SWAP);
        loadInt(SITE);
        call(Frame.class, "failure");
        op(Opcodes.ATHROW);
        code.visitTryCatchBlock(start, handler, handler, null);
        code.visitMaxs(0, 0);
    }

    boolean isFullForStatements() {
        return size() > STATEMENT_BYTES;
    }

    /** A loop is where time goes, so it starts in a method with room for its body. */
    boolean isFullForLoops() {
        return size() > STATEMENT_BYTES / 4;
    }

    boolean isFullForExpressions() {
        return expressionDepth > EXPRESSION_DEPTH || size() > EXPRESSION_BYTES;
    }

    private int size() {
        Label here = new Label();
        code.visitLabel(here);
        return here.getOffset();
    }

    /** Says that what follows belongs to a place in the template. */
    void at(Position position) {
        if (position.line() != line) {
            line = position.line();
            Label here = new Label();
            code.visitLabel(here);
            code.visitLineNumber(Math.min(line, Character.MAX_VALUE), here);
        }
        if (site == null || site.line() != position.line() || site.column() != position.column()) {
            site = position;
            push(template.site(position));
            storeInt(SITE);
        }
    }

    private void noSite() {
        site = null;
        push(-1);
        storeInt(SITE);
    }

    /** Charges one step, if this template counts them. */
    void step() {
        if (template.linkage.countSteps()) {
            budget();
            call(Budget.class, "step");
            timeChecked = true;
        }
    }

    /**
     * Looks at the clock, unless nothing has run since the last look. This comes before each operand is fetched, so
     * whatever is done with a large value, no other is fetched without a look in between.
     */
    void checkTime() {
        if (template.linkage.countSteps() && !timeChecked) {
            budget();
            call(Budget.class, "checkTime");
            timeChecked = true;
        }
    }

    /** Writes fixed text, whose cost no value changes, so it calls for no new look at the clock. */
    void writeText(byte[] text) {
        boolean checked = timeChecked;
        out();
        owner.text(code, text);
        call(Output.class, "text", byte[].class, long.class);
        timeChecked = checked;
    }

    void frame() {
        load(FRAME);
    }

    void render() {
        load(RENDER);
    }

    void out() {
        load(OUT);
    }

    void variables() {
        render();
        field(Render.class, "variables", Variables.class);
    }

    void budget() {
        render();
        field(Render.class, "budget", Budget.class);
    }

    void context() {
        render();
        field(Render.class, "context", Context.class);
    }

    void access() {
        constant(template.linkage.access(), Access.class);
    }

    /** Pushes the {@link Variable} of a name. */
    void variable(String variable) {
        load(SLOTS);
        push(template.slot(variable));
        op(Opcodes.AALOAD);
    }

    /** Takes a local, which must be freed in the reverse order. */
    int newLocal() {
        return nextLocal++;
    }

    void freeLocal(int local) {
        nextLocal = local;
    }

    void load(int local) {
        code.visitVarInsn(Opcodes.ALOAD, local);
    }

    void store(int local) {
        code.visitVarInsn(Opcodes.ASTORE, local);
    }

    void loadInt(int local) {
        code.visitVarInsn(Opcodes.ILOAD, local);
    }

    void storeInt(int local) {
        code.visitVarInsn(Opcodes.ISTORE, local);
    }

    void op(int opcode) {
        code.visitInsn(opcode);
    }

    void type(int opcode, Class<?> type) {
        code.visitTypeInsn(opcode, Type.getInternalName(type));
    }

    void jump(int opcode, Label target) {
        code.visitJumpInsn(opcode, target);
    }

    void label(Label label) {
        timeChecked = false;
        site = null;
        line = 0;
        code.visitLabel(label);
    }

    void push(boolean flag) {
        push(flag ? 1 : 0);
    }

    void push(int number) {
        if (number >= -1 && number <= 5) {
            op(Opcodes.ICONST_0 + number);
        } else if (number == (short) number) {
            code.visitIntInsn(number == (byte) number ? Opcodes.BIPUSH : Opcodes.SIPUSH, number);
        } else {
            code.visitLdcInsn(number);
        }
    }

    void push(long number) {
        code.visitLdcInsn(number);
    }

    void push(double number) {
        code.visitLdcInsn(number);
    }

    void push(String text) {
        if (text.length() <= LONGEST_LDC) {
            code.visitLdcInsn(text);
        } else {
            constant(text, String.class);
        }
    }

    void constant(@Nullable Object value, Class<?> type) {
        if (value == null) {
            op(Opcodes.ACONST_NULL);
        } else {
            owner.constant(code, value, type);
        }
    }

    void field(Class<?> holder, String field, Class<?> type) {
        code.visitFieldInsn(Opcodes.GETFIELD, Type.getInternalName(holder), field, Type.getDescriptor(type));
    }

    /** Starts an object, whose arguments follow before {@link #construct}. */
    void allocate(Class<?> type) {
        type(Opcodes.NEW, type);
        op(Opcodes.DUP);
    }

    /** Calls a class's only public constructor. */
    void construct(Class<?> type) {
        timeChecked = false;
        code.visitMethodInsn(
                Opcodes.INVOKESPECIAL,
                Type.getInternalName(type),
                "<init>",
                Type.getConstructorDescriptor(type.getConstructors()[0]),
                false);
    }

    /** Calls a method of the run time. Its parameters need be named only if it is overloaded. */
    ValueKind call(Class<?> holder, String method, Class<?>... parameters) {
        return call(Callee.of(holder, method, parameters));
    }

    ValueKind call(Callee callee) {
        timeChecked = false;
        code.visitMethodInsn(
                callee.opcode(),
                callee.owner(),
                callee.name(),
                callee.descriptor(),
                callee.opcode() == Opcodes.INVOKEINTERFACE);
        Class<?> result = callee.result();
        return result == long.class
                ? ValueKind.LONG
                : result == double.class
                        ? ValueKind.DOUBLE
                        : result == boolean.class ? ValueKind.BOOLEAN : ValueKind.OBJECT;
    }

    /** Calls another method of this template, whose arguments are on the stack. It reports its own failures. */
    void call(MethodCode part) {
        timeChecked = false;
        code.visitMethodInsn(Opcodes.INVOKESTATIC, part.owner.name, part.name, part.descriptor, false);
    }

    /** Calls the method handle that lies under its arguments. */
    void invokeExact(MethodType type) {
        timeChecked = false;
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL,
                "java/lang/invoke/MethodHandle",
                "invokeExact",
                type.toMethodDescriptorString(),
                false);
    }

    /** Reads a member of the value on the stack, or prints it on the {@link Output} above that. */
    void member(MethodType type, String member, int flags) {
        constant(MemberTable.of(template.linkage.access(), member, flags, type), MemberTable.class);
        call(MemberTable.class, type.parameterCount() == 1 ? "readMember" : "printMember");
    }

    /** Emits a site that {@link CallSites} links. */
    void dynamic(MethodType type, String member, int flags) {
        timeChecked = false;
        dynamic(code, type, member, flags);
    }

    static void dynamic(MethodVisitor code, MethodType type, String member, int flags) {
        Handle handle =
                new Handle(Opcodes.H_INVOKESTATIC, Type.getInternalName(CallSites.class), "member", BOOTSTRAP, false);
        code.visitInvokeDynamicInsn("member", type.toMethodDescriptorString(), handle, member, flags);
    }

    /** Tells whether a name fits into the constant pool. */
    static boolean isShort(String text) {
        return text.length() <= LONGEST_LDC;
    }

    /** Converts the value on the stack by PHP's rules. */
    void convert(ValueKind from, ValueKind to) {
        if (from == to) {
            return;
        }
        if (from == ValueKind.LONG && to == ValueKind.BOOLEAN) {
            op(Opcodes.LCONST_0);
            op(Opcodes.LCMP);
            push(1);
            op(Opcodes.IAND);
            return;
        }
        switch (from) {
            case LONG ->
                code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Long", "valueOf", "(J)Ljava/lang/Long;", false);
            case DOUBLE ->
                code.visitMethodInsn(
                        Opcodes.INVOKESTATIC, "java/lang/Double", "valueOf", "(D)Ljava/lang/Double;", false);
            case BOOLEAN ->
                code.visitMethodInsn(
                        Opcodes.INVOKESTATIC, "java/lang/Boolean", "valueOf", "(Z)Ljava/lang/Boolean;", false);
            case OBJECT, STRING -> {}
        }
        switch (to) {
            case STRING -> call(Values.class, "string", Object.class);
            case LONG -> call(Values.class, "integer", Object.class);
            case DOUBLE -> call(Values.class, "decimal", Object.class);
            case BOOLEAN -> call(Operators.class, "truth");
            case OBJECT -> {}
        }
    }

    void discard(ValueKind kind) {
        op(kind == ValueKind.LONG || kind == ValueKind.DOUBLE ? Opcodes.POP2 : Opcodes.POP);
    }
}
