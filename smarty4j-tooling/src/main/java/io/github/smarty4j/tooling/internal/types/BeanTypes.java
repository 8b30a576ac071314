package io.github.smarty4j.tooling.internal.types;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Finds the Spring beans that a class file defines: the class, if it is a component, and its {@code @Bean} methods. */
final class BeanTypes extends ClassVisitor {
    private static final String STEREOTYPE = "Lorg/springframework/stereotype/";
    private static final String BEAN = "Lorg/springframework/context/annotation/Bean;";

    private final String type;
    private final BiConsumer<String, String> beans;

    private BeanTypes(String type, BiConsumer<String, String> beans) {
        super(Opcodes.ASM9);
        this.type = type;
        this.beans = beans;
    }

    /** Gives each bean's name and the name of its class to {@code beans}. */
    static void read(ClassReader reader, String constants, BiConsumer<String, String> beans) {
        if (constants.contains(STEREOTYPE) || constants.contains(BEAN)) {
            reader.accept(new BeanTypes(reader.getClassName().replace('/', '.'), beans), ClassReader.SKIP_CODE);
        }
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        String name = type.substring(type.lastIndexOf('.') + 1).replace('$', '.');
        boolean acronym = name.length() > 1 && Character.isUpperCase(name.charAt(1));
        return descriptor.startsWith(STEREOTYPE)
                ? new Names(acronym ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1), type)
                : null;
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        return new MethodVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
                return annotation.equals(BEAN)
                        ? new Names(name, Type.getReturnType(descriptor).getClassName())
                        : null;
            }
        };
    }

    /** Reads the names that an annotation gives a bean in place of its usual one. */
    private final class Names extends AnnotationVisitor {
        private final List<String> given = new ArrayList<>();
        private final String usual;
        private final String beanType;

        Names(String usual, String beanType) {
            super(Opcodes.ASM9);
            this.usual = usual;
            this.beanType = beanType;
        }

        @Override
        public void visit(String element, Object value) {
            if (element.equals("value")) {
                given.add(value.toString());
            }
        }

        @Override
        public AnnotationVisitor visitArray(String element) {
            return new AnnotationVisitor(Opcodes.ASM9) {
                @Override
                public void visit(String none, Object value) {
                    given.add(value.toString());
                }
            };
        }

        @Override
        public void visitEnd() {
            (given.isEmpty() ? List.of(usual) : given).forEach(name -> beans.accept(name, beanType));
        }
    }
}
