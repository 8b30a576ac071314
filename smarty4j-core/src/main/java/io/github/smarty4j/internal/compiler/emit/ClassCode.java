package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.runtime.Code;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.TemplateLoader;
import io.github.smarty4j.internal.runtime.output.Output;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** One generated class: static methods, the constants that they use, and a switch over those that are sections. */
final class ClassCode {
    /** With methods of the size that {@link MethodCode} allows, this many cannot overflow the constant pool. */
    private static final int METHODS = 16;

    private static final int LONGEST_NAME = 80;
    private static final String CODE = Type.getInternalName(Code.class);

    /** The first constant of a class holds all its fixed text. */
    static final String TEXT = "c0";

    final String name;
    final int number;
    final List<MethodCode> entries = new ArrayList<>();

    private final ClassWriter writer = new Writer();
    private final List<Object> constants = new ArrayList<>();
    private final List<Class<?>> constantTypes = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> constantNumbers = new IdentityHashMap<>();
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private int methods;

    /** Names the class and its source file after the template, so that stack traces and profilers point into it. */
    ClassCode(String template, int number) {
        String shown = template.substring(0, Math.min(template.length(), LONGEST_NAME));
        this.name = "smarty4j/templates/" + identifier(shown) + "$" + number;
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, CODE, null);
        writer.visitSource(shown, null);
        this.number = number;
        constants.add(text);
        constantTypes.add(byte[].class);
    }

    private static String identifier(String text) {
        StringBuilder identifier = new StringBuilder();
        for (int i = 0; i < Math.min(text.length(), LONGEST_NAME); i++) {
            char c = text.charAt(i);
            identifier.append(c < 0x80 && Character.isLetterOrDigit(c) ? c : '_');
        }
        return identifier.toString();
    }

    String binaryName() {
        return name.replace('/', '.');
    }

    boolean isFull() {
        return methods >= METHODS;
    }

    MethodCode method(TemplateCode template, String role, Class<?> result, @Nullable Class<?> parameter) {
        String method = identifier(role) + "$" + methods++;
        String descriptor = "(" + Type.getDescriptor(Frame.class)
                + (parameter == null ? "" : Type.getDescriptor(parameter)) + ")" + Type.getDescriptor(result);
        MethodVisitor visitor = writer.visitMethod(Opcodes.ACC_STATIC, method, descriptor, null, null);
        return new MethodCode(template, this, visitor, method, descriptor);
    }

    /** Loads an object from a static final field, which the JIT treats as a constant. */
    void constant(MethodVisitor method, Object value, Class<?> type) {
        Integer field = constantNumbers.get(value);
        if (field == null || constantTypes.get(field) != type) {
            field = constants.size();
            constants.add(value);
            constantTypes.add(type);
            constantNumbers.put(value, field);
        }
        method.visitFieldInsn(Opcodes.GETSTATIC, name, "c" + field, Type.getDescriptor(type));
    }

    static int constantNumber(String field) {
        return Integer.parseInt(field.substring(1));
    }

    /** Loads the class's text and, as {@link Output#text(byte[], long)} takes it, the range of what is added to it. */
    void text(MethodVisitor method, byte[] more) {
        method.visitFieldInsn(Opcodes.GETSTATIC, name, TEXT, "[B");
        method.visitLdcInsn((long) text.size() << Integer.SIZE | more.length);
        text.writeBytes(more);
    }

    Object[] constants() {
        Object[] values = constants.toArray();
        values[0] = text.toByteArray();
        return values;
    }

    byte[] finish() {
        writeInitializer();
        writeConstructor();
        writeSwitch();
        return writer.toByteArray();
    }

    private void writeInitializer() {
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        code.visitLdcInsn(Type.getObjectType(name));
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                Type.getInternalName(TemplateLoader.class),
                "constants",
                "(Ljava/lang/Class;)[Ljava/lang/Object;",
                false);
        for (int i = 0; i < constants.size(); i++) {
            Class<?> type = constantTypes.get(i);
            writer.visitField(
                    Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL,
                    "c" + i,
                    Type.getDescriptor(type),
                    null,
                    null);
            code.visitInsn(Opcodes.DUP);
            code.visitIntInsn(Opcodes.SIPUSH, i);
            code.visitInsn(Opcodes.AALOAD);
            code.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(type));
            code.visitFieldInsn(Opcodes.PUTSTATIC, name, "c" + i, Type.getDescriptor(type));
        }
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private void writeConstructor() {
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, CODE, "<init>", "()V", false);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private void writeSwitch() {
        MethodVisitor code = writer.visitMethod(
                Opcodes.ACC_PUBLIC, "run", "(I" + Type.getDescriptor(Frame.class) + ")Ljava/lang/Object;", null, null);
        Label none = new Label();
        Label[] cases = new Label[entries.size()];
        for (int i = 0; i < cases.length; i++) {
            cases[i] = new Label();
        }
        if (cases.length > 1) {
            code.visitVarInsn(Opcodes.ILOAD, 1);
            code.visitTableSwitchInsn(0, cases.length - 1, none, cases);
        }
        for (int i = 0; i < cases.length; i++) {
            MethodCode entry = entries.get(i);
            code.visitLabel(cases[i]);
            code.visitVarInsn(Opcodes.ALOAD, 2);
            code.visitMethodInsn(Opcodes.INVOKESTATIC, name, entry.name, entry.descriptor, false);
            if (entry.descriptor.endsWith(")I")) {
                code.visitInsn(Opcodes.ACONST_NULL);
            }
            code.visitInsn(Opcodes.ARETURN);
        }
        if (cases.length != 1) {
            code.visitLabel(none);
            code.visitInsn(Opcodes.ACONST_NULL);
            code.visitInsn(Opcodes.ARETURN);
        }
        code.visitMaxs(0, 0);
    }

    /** Where paths meet with different references, generated code needs no more than Object. */
    private static final class Writer extends ClassWriter {
        Writer() {
            super(COMPUTE_FRAMES);
        }

        @Override
        protected String getCommonSuperClass(String one, String other) {
            return "java/lang/Object";
        }
    }
}
