package io.github.smarty4j.tooling.internal.types;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;

/**
 * Looks for any library's {@code @Nullable} in a class file. Reflection would miss Kotlin's, and would initialise each
 * enum that another annotation mentions.
 */
public final class NullableGetters extends ClassVisitor {
    private static final ClassValue<Predicate<String>> BY_CLASS = new ClassValue<>() {
        @Override
        protected Predicate<String> computeValue(Class<?> owner) {
            try (InputStream file = owner.getResourceAsStream("/" + Type.getInternalName(owner) + ".class")) {
                NullableGetters search = new NullableGetters();
                new ClassReader(file).accept(search, ClassReader.SKIP_CODE);
                return search.marked::contains;
            } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
                return name -> true;
            }
        }
    };

    private final Set<String> marked = new HashSet<>();

    private NullableGetters() {
        super(Opcodes.ASM9);
    }

    /** A getter whose class file cannot be read may be nullable too. */
    public static boolean includes(Method getter) {
        return BY_CLASS.get(getter.getDeclaringClass()).test(getter.getName());
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] thrown) {
        if (!descriptor.startsWith("()")) {
            return null;
        }
        return new MethodVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
                if (annotation.endsWith("/Nullable;")) {
                    marked.add(name);
                }
                return null;
            }

            @Override
            public @Nullable AnnotationVisitor visitTypeAnnotation(
                    int target, @Nullable TypePath within, String annotation, boolean visible) {
                return within == null ? visitAnnotation(annotation, visible) : null;
            }
        };
    }
}
