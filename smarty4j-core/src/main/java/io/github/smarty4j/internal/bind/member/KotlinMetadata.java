package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.internal.bind.reflect.Names;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what only {@code @kotlin.Metadata} says of a class. That is a protocol buffer, whose strings stand beside it. */
public final class KotlinMetadata {
    private static final int CLASS = 1;

    // The numbers of fields: of a class, of a file, of a declaration, and of a type.
    private static final int CONSTRUCTORS = 8;
    private static final int FUNCTIONS = 9;
    private static final int PROPERTIES = 10;
    private static final int FILE_FUNCTIONS = 3;
    private static final int FLAGS = 1;
    private static final int NAME = 2;
    private static final int TYPE = 3;
    private static final int RECEIVER = 5;
    private static final int PARAMETERS = 6;
    private static final int CONSTRUCTOR_PARAMETERS = 2;
    private static final int NULLABLE = 3;
    private static final int CLASS_NAME = 6;

    private static final int DECLARES_DEFAULT = 2;

    /** A parameter as the source has it. */
    public record ValueParameter(String name, boolean nullable, boolean hasDefault) {}

    private final ProtobufMessage root;
    private final String[] strings;
    private final boolean ofClass;

    private KotlinMetadata(ProtobufMessage root, String[] strings, boolean ofClass) {
        this.root = root;
        this.strings = strings;
        this.ofClass = ofClass;
    }

    private static @Nullable KotlinMetadata of(Class<?> type) {
        Annotation metadata = Annotations.find(type, "kotlin.Metadata");
        String data = metadata == null ? "" : String.join("", Annotations.value(metadata, "d1", String[].class));
        if (metadata == null || !data.startsWith("\0")) {
            return null;
        }
        ByteBuffer bytes = ByteBuffer.wrap(data.substring(1).getBytes(StandardCharsets.ISO_8859_1));
        ProtobufMessage.delimited(bytes); // It tells how to abbreviate the strings.
        return new KotlinMetadata(
                new ProtobufMessage(bytes),
                Annotations.value(metadata, "d2", String[].class),
                Annotations.value(metadata, "k", Integer.class) == CLASS);
    }

    /** The parameters of a function or constructor, without the receiver of an extension. None if it is not Kotlin's. */
    public static List<ValueParameter> parameters(Executable code) {
        KotlinMetadata metadata = of(code.getDeclaringClass());
        if (metadata == null) {
            return List.of();
        }
        boolean constructor = code instanceof Constructor;
        int field = constructor ? CONSTRUCTORS : metadata.ofClass ? FUNCTIONS : FILE_FUNCTIONS;
        for (ProtobufMessage declared : metadata.root.messages(field)) {
            List<ProtobufMessage> parameters = declared.messages(constructor ? CONSTRUCTOR_PARAMETERS : PARAMETERS);
            int receivers = constructor ? 0 : declared.messages(RECEIVER).size();
            if (parameters.size() + receivers == code.getParameterCount()
                    && (constructor || metadata.name(declared).equals(Names.unmangled(code.getName())))) {
                return parameters.stream().map(metadata::parameter).toList();
            }
        }
        return List.of();
    }

    /** Tells whether a method is one of those that {@code @JvmOverloads} adds for a function with default arguments. */
    public static boolean isShortForm(Method method) {
        return of(method.getDeclaringClass()) != null
                && parameters(method).isEmpty()
                && Arrays.stream(method.getDeclaringClass().getDeclaredMethods())
                        .anyMatch(full -> full.getName().equals(method.getName())
                                && full.getParameterCount() > method.getParameterCount()
                                && parameters(full).stream().anyMatch(ValueParameter::hasDefault));
    }

    /** The method that makes a value class of what its property's getter returns; null if that needs none. */
    static @Nullable Method boxer(Method getter, String property) {
        KotlinMetadata metadata = of(getter.getDeclaringClass());
        for (ProtobufMessage declared :
                metadata == null ? List.<ProtobufMessage>of() : metadata.root.messages(PROPERTIES)) {
            if (metadata != null && metadata.name(declared).equalsIgnoreCase(property)) {
                String type = metadata.strings[declared.message(TYPE).number(CLASS_NAME)];
                try {
                    String name = type.replaceAll("^L|;$", "").replace('/', '.');
                    Method box = Class.forName(
                                    name, false, getter.getDeclaringClass().getClassLoader())
                            .getMethod("box-impl", getter.getReturnType());
                    return box.trySetAccessible() ? box : null;
                } catch (ReflectiveOperationException boxedAlready) {
                    return null;
                }
            }
        }
        return null;
    }

    private String name(ProtobufMessage declared) {
        return strings[declared.number(NAME)];
    }

    private ValueParameter parameter(ProtobufMessage declared) {
        return new ValueParameter(
                name(declared),
                declared.message(TYPE).number(NULLABLE) != 0,
                (declared.number(FLAGS) & DECLARES_DEFAULT) != 0);
    }

    private static final class ProtobufMessage {
        private final Map<Integer, Integer> numbers = new HashMap<>();
        private final Map<Integer, List<ByteBuffer>> nested = new HashMap<>();

        ProtobufMessage(ByteBuffer bytes) {
            while (bytes.hasRemaining()) {
                int tag = varint(bytes);
                switch (tag & 7) {
                    case 0 -> numbers.put(tag >>> 3, varint(bytes));
                    case 2 ->
                        nested.computeIfAbsent(tag >>> 3, field -> new ArrayList<>())
                                .add(delimited(bytes));
                    default -> bytes.position(bytes.position() + ((tag & 7) == 1 ? Long.BYTES : Integer.BYTES));
                }
            }
        }

        int number(int field) {
            return numbers.getOrDefault(field, 0);
        }

        List<ProtobufMessage> messages(int field) {
            return nested.getOrDefault(field, List.of()).stream()
                    .map(bytes -> new ProtobufMessage(bytes.duplicate()))
                    .toList();
        }

        ProtobufMessage message(int field) {
            return messages(field).stream().findFirst().orElse(new ProtobufMessage(ByteBuffer.allocate(0)));
        }

        static ByteBuffer delimited(ByteBuffer bytes) {
            int length = varint(bytes);
            ByteBuffer content = bytes.slice(bytes.position(), length);
            bytes.position(bytes.position() + length);
            return content;
        }

        private static int varint(ByteBuffer bytes) {
            long value = 0;
            for (int shift = 0, next = -1; next < 0; shift += 7) {
                next = bytes.get();
                value |= (next & 0x7FL) << shift;
            }
            return (int) value;
        }
    }

    /** The twin takes the receiver, the arguments, a bit for each that is left out, and a null. */
    public static @Nullable Method defaultsTwin(Method function) {
        List<Class<?>> types = new ArrayList<>(Arrays.asList(function.getParameterTypes()));
        if (!Modifier.isStatic(function.getModifiers())) {
            types.add(0, function.getDeclaringClass());
        }
        types.addAll(List.of(int.class, Object.class));
        try {
            Method twin = function.getDeclaringClass()
                    .getDeclaredMethod(function.getName() + "$default", types.toArray(new Class<?>[0]));
            return twin.trySetAccessible() ? twin : null;
        } catch (NoSuchMethodException e) {
            return null;
        }
    }
}
