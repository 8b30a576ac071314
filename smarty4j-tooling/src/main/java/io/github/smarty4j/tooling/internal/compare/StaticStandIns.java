package io.github.smarty4j.tooling.internal.compare;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.tooling.internal.recording.Call;
import io.github.smarty4j.tooling.internal.recording.Recording;
import io.github.smarty4j.tooling.internal.recording.Setup;
import io.github.smarty4j.value.PhpArray;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Makes a Java class for each PHP class whose static members templates use, since only a class can be registered. */
final class StaticStandIns extends ClassLoader {
    private static final int MOST_ARGUMENTS = 12;
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String TARGET = "target$";
    private static final int STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

    private final Setup setup;
    private final Supplier<Replay> current;
    private final Map<String, Class<?>> classes = new HashMap<>();
    private final Map<String, Field> fields = new HashMap<>();

    StaticStandIns(Setup setup, Supplier<Replay> current) {
        this.setup = setup;
        this.current = current;
    }

    void addTo(Smarty.Builder builder, Registrations team) {
        setup.classes().forEach((alias, type) -> {
            if (team.staticClass(alias) == null) {
                builder.staticClass(alias, classes.computeIfAbsent(type, this::define));
            }
        });
    }

    /** Gives the constants and static properties the values that a recording saw. */
    void load(Recording recording) {
        fields.forEach((member, field) -> set(field, recording.statics().get(member)));
    }

    private Class<?> define(String type) {
        String name = "recorded/Class" + classes.size();
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, "java/lang/Object", null);
        writer.visitField(STATIC, TARGET, "Ljava/util/function/BiFunction;", null, null);
        Map<String, String> members = new HashMap<>();
        for (String member : setup.members()) {
            String simple = member.startsWith(type + "::")
                    ? member.substring(type.length() + 2).replaceAll("[$()]", "")
                    : "";
            if (!SourceVersion.isIdentifier(simple)) {
                continue;
            }
            if (member.endsWith("()")) {
                for (int count = 0; count <= MOST_ARGUMENTS; count++) {
                    method(writer, name, simple, count);
                }
            } else if (members.putIfAbsent(simple, member) == null) {
                writer.visitField(STATIC, simple, OBJECT, null, null);
            }
        }
        byte[] code = writer.toByteArray();
        Class<?> made = defineClass(null, code, 0, code.length);
        BiFunction<String, @Nullable Object[], @Nullable Object> target =
                (method, args) -> current.get().call(Call.Kind.STATIC, type + "::" + method, PhpArray.of(args));
        for (Field field : made.getFields()) {
            if (field.getName().equals(TARGET)) {
                set(field, target);
            } else {
                fields.put(Objects.requireNonNull(members.get(field.getName())), field);
            }
        }
        return made;
    }

    /** Writes {@code static Object name(Object a, …) { return target.apply("name", new Object[] {a, …}); }}. */
    private static void method(ClassWriter writer, String owner, String name, int count) {
        MethodVisitor code = writer.visitMethod(STATIC, name, "(" + OBJECT.repeat(count) + ")" + OBJECT, null, null);
        code.visitFieldInsn(Opcodes.GETSTATIC, owner, TARGET, "Ljava/util/function/BiFunction;");
        code.visitLdcInsn(name);
        code.visitLdcInsn(count);
        code.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/Object");
        for (int i = 0; i < count; i++) {
            code.visitInsn(Opcodes.DUP);
            code.visitLdcInsn(i);
            code.visitVarInsn(Opcodes.ALOAD, i);
            code.visitInsn(Opcodes.AASTORE);
        }
        code.visitMethodInsn(
                Opcodes.INVOKEINTERFACE,
                "java/util/function/BiFunction",
                "apply",
                "(" + OBJECT + OBJECT + ")" + OBJECT,
                true);
        code.visitInsn(Opcodes.ARETURN);
        code.visitMaxs(0, 0);
    }

    private static void set(Field field, @Nullable Object value) {
        try {
            field.set(null, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
