package io.github.smarty4j.internal.runtime.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class TranscoderTest {
    private static final int LARGEST_INLINED = 325;

    @Test
    void itsLoopsAreTooLargeForHotSpotToCopyIntoTemplates() throws IOException {
        ClassWriter writer = new ClassWriter(0);
        Label end = new Label();
        new ClassReader(Transcoder.class.getName())
                .accept(
                        new ClassVisitor(Opcodes.ASM9, writer) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String type, String signature, String[] thrown) {
                                return !name.equals("write")
                                        ? null
                                        : new MethodVisitor(
                                                Opcodes.ASM9,
                                                super.visitMethod(access, name, type, signature, thrown)) {
                                            @Override
                                            public void visitMaxs(int stack, int locals) {
                                                visitLabel(end);
                                            }
                                        };
                            }
                        },
                        ClassReader.SKIP_FRAMES);
        assertThat(end.getOffset()).isGreaterThan(LARGEST_INLINED);
    }
}
