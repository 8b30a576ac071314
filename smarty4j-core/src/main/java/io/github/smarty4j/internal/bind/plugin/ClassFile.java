package io.github.smarty4j.internal.bind.plugin;

import io.github.smarty4j.internal.bind.member.Names;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plugin annotations of a built-in from its class file (JVMS 4.7.16 to 4.7.20). Reflection gives the same
 * answers, but generates a proxy class for each type of annotation, which adds some 25 ms to a first render.
 */
final class ClassFile {
    private static final int FORMAL_PARAMETER = 0x16;

    private final byte[] bytes;
    private final ByteBuffer in;
    private final int[] constants;

    /** By method and by parameter: the elements of each annotation, under its simple name. */
    private final Map<String, Map<String, Map<String, Object>>> annotations = new HashMap<>();

    private ClassFile(byte[] bytes) throws IOException {
        this.bytes = bytes;
        this.in = ByteBuffer.wrap(bytes);
        skip(8);
        constants = new int[u2()];
        readConstants();
        skip(6);
        skip(2 * u2());
        readMembers(); // The fields,
        readMembers(); // and the methods.
    }

    /** Returns null if the class's file is not at hand. */
    static @Nullable ClassFile of(Class<?> type) {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return file == null ? null : new ClassFile(file.readAllBytes());
        } catch (IOException e) {
            return null;
        }
    }

    List<PluginMetadata> markings(Method method) {
        List<PluginMetadata> markings = new ArrayList<>();
        Map<String, Map<String, Object>> present = annotations.getOrDefault(key(method), Map.of());
        Map<String, Object> arity = present.getOrDefault("Arity", Map.of());
        for (Plugin.Kind kind : Plugin.Kind.values()) {
            Map<String, Object> elements = present.get(
                    kind == Plugin.Kind.MODIFIER
                            ? "SmartyModifier"
                            : kind == Plugin.Kind.FUNCTION ? "SmartyFunction" : "SmartyBlock");
            if (elements != null) {
                List<String> names = strings(elements.get("value"));
                markings.add(new PluginMetadata(
                        kind,
                        names.isEmpty() ? List.of(method.getName()) : names,
                        !Boolean.FALSE.equals(elements.get("cacheable")),
                        strings(elements.get("cachedAttributes")),
                        (String) elements.getOrDefault("cacheFor", ""),
                        (Integer) arity.getOrDefault("min", 0),
                        (Integer) arity.getOrDefault("max", Integer.MAX_VALUE)));
            }
        }
        return markings;
    }

    List<Declaration> declarations(Method method) {
        List<Declaration> declarations = new ArrayList<>();
        for (java.lang.reflect.Parameter parameter : method.getParameters()) {
            Map<String, Map<String, Object>> present =
                    annotations.getOrDefault(key(method) + declarations.size(), Map.of());
            String name = (String) present.getOrDefault("Attribute", Map.of()).get("value");
            declarations.add(new Declaration(
                    name == null ? Names.snake(parameter.getName()) : name,
                    name != null,
                    parameter.getParameterizedType(),
                    present.containsKey("Nullable"),
                    (String) present.getOrDefault("Default", Map.of()).get("value"),
                    present.containsKey("OtherAttributes")));
        }
        return declarations;
    }

    private static String key(Method method) {
        return method.getName()
                + MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                        .toMethodDescriptorString();
    }

    @SuppressWarnings("unchecked") // The annotations' arrays all hold strings.
    private static List<String> strings(@Nullable Object element) {
        return element == null ? List.of() : (List<String>) element;
    }

    private void readConstants() {
        int index = 1;
        while (index < constants.length) {
            int tag = u1();
            constants[index] = in.position();
            skip(
                    switch (tag) {
                        case 1 -> u2();
                        case 5, 6 -> 8;
                        case 7, 8, 16, 19, 20 -> 2;
                        case 15 -> 3;
                        default -> 4;
                    });
            index += tag == 5 || tag == 6 ? 2 : 1;
        }
    }

    private void readMembers() throws IOException {
        for (int members = u2(); members > 0; members--) {
            skip(2);
            String member = text() + text();
            for (int attributes = u2(); attributes > 0; attributes--) {
                String attribute = text();
                int length = in.getInt();
                int end = in.position() + length;
                switch (attribute) {
                    case "RuntimeVisibleAnnotations" -> readAnnotations(member);
                    case "RuntimeVisibleParameterAnnotations" -> {
                        int parameters = u1();
                        for (int i = 0; i < parameters; i++) {
                            readAnnotations(member + i);
                        }
                    }
                    case "RuntimeVisibleTypeAnnotations" -> readTypeAnnotations(member);
                    default -> {}
                }
                in.position(end);
            }
        }
    }

    private void readAnnotations(String target) throws IOException {
        for (int count = u2(); count > 0; count--) {
            readAnnotation(target);
        }
    }

    /** Keeps those that stand on a parameter's whole type. */
    private void readTypeAnnotations(String member) throws IOException {
        for (int count = u2(); count > 0; count--) {
            int kind = u1();
            int index = switch (kind) {
                case 0x01, FORMAL_PARAMETER -> u1();
                case 0x12, 0x17 -> u2();
                default -> 0;
            };
            int path = u1();
            skip(2 * path);
            readAnnotation(kind == FORMAL_PARAMETER && path == 0 ? member + index : "");
        }
    }

    private Map<String, Object> readAnnotation(String target) throws IOException {
        String type = text();
        Map<String, Object> elements = new HashMap<>();
        for (int count = u2(); count > 0; count--) {
            elements.put(text(), readElement());
        }
        Map<String, Map<String, Object>> present = annotations.getOrDefault(target, new HashMap<>());
        present.put(type.substring(type.lastIndexOf('/') + 1, type.length() - 1), elements);
        annotations.put(target, present);
        return elements;
    }

    private Object readElement() throws IOException {
        return switch (u1()) {
            case 's' -> text();
            case 'Z' -> in.getInt(constants[u2()]) != 0;
            case 'I' -> in.getInt(constants[u2()]);
            case 'e' -> text() + text();
            case '@' -> readAnnotation("");
            case '[' -> {
                List<Object> items = new ArrayList<>();
                for (int count = u2(); count > 0; count--) {
                    items.add(readElement());
                }
                yield List.copyOf(items);
            }
            default -> u2();
        };
    }

    private String text() throws IOException {
        int at = constants[u2()];
        return DataInputStream.readUTF(new DataInputStream(new ByteArrayInputStream(bytes, at, bytes.length - at)));
    }

    private int u1() {
        return Byte.toUnsignedInt(in.get());
    }

    private int u2() {
        return Short.toUnsignedInt(in.getShort());
    }

    private void skip(int count) {
        in.position(in.position() + count);
    }
}
