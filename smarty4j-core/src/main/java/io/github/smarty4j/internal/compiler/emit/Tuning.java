package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.runtime.site.MemberTable;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Rewrites a template's class for the JIT compiler. Each member gets a call site of its own in place of the table that
 * all share, and short text is stored from constants in the code, which beats a call to copy it.
 */
final class Tuning extends ClassVisitor {
    private static final int MOST_WORDS = 4;
    private static final String TABLE = Type.getDescriptor(MemberTable.class);

    private final Object[] constants;

    private Tuning(ClassWriter writer, Object[] constants) {
        super(Opcodes.ASM9, writer);
        this.constants = constants;
    }

    static byte[] apply(byte[] compact, Object[] constants) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(compact).accept(new Tuning(writer, constants), 0);
        return writer.toByteArray();
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new Instructions(super.visitMethod(access, name, descriptor, signature, exceptions));
    }

    /** Knows the two sequences of {@link MethodCode#member} and {@link MethodCode#writeText} by their first instruction. */
    private final class Instructions extends MethodVisitor {
        private @Nullable MemberTable table;
        private @Nullable String textOwner;
        private long range;

        Instructions(MethodVisitor code) {
            super(Opcodes.ASM9, code);
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            if (opcode == Opcodes.GETSTATIC && descriptor.equals(TABLE)) {
                table = (MemberTable) constants[ClassCode.constantNumber(name)];
            } else if (opcode == Opcodes.GETSTATIC && name.equals(ClassCode.TEXT)) {
                textOwner = owner;
            } else {
                super.visitFieldInsn(opcode, owner, name, descriptor);
            }
        }

        @Override
        public void visitLdcInsn(Object value) {
            if (textOwner != null) {
                range = (Long) value;
            } else {
                super.visitLdcInsn(value);
            }
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            if (table != null) {
                MethodCode.dynamic(mv, table.type, table.name, table.flags);
            } else if (textOwner != null && (int) range <= MOST_WORDS * Long.BYTES) {
                words(owner, (int) (range >>> Integer.SIZE), (int) range);
            } else {
                if (textOwner != null) {
                    super.visitFieldInsn(Opcodes.GETSTATIC, textOwner, ClassCode.TEXT, "[B");
                    super.visitLdcInsn(range);
                }
                super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            }
            table = null;
            textOwner = null;
        }

        private void words(String output, int from, int length) {
            byte[] text = (byte[]) constants[ClassCode.constantNumber(ClassCode.TEXT)];
            int words = Math.max(1, (length + Long.BYTES - 1) / Long.BYTES);
            for (int word = 0; word < words; word++) {
                long packed = 0;
                for (int i = Math.min(length, (word + 1) * Long.BYTES) - 1; i >= word * Long.BYTES; i--) {
                    packed = packed << Byte.SIZE | (text[from + i] & 0xFF);
                }
                super.visitLdcInsn(packed);
            }
            super.visitIntInsn(Opcodes.BIPUSH, length);
            super.visitMethodInsn(Opcodes.INVOKEVIRTUAL, output, "text", "(" + "J".repeat(words) + "I)V", false);
        }

        @Override
        public void visitMaxs(int maxStack, int maxLocals) {
            super.visitMaxs(maxStack + 2 * MOST_WORDS, maxLocals);
        }
    }
}
