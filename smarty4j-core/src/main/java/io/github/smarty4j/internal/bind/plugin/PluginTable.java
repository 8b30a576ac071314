package io.github.smarty4j.internal.bind.plugin;

import io.github.smarty4j.internal.bind.member.Declaration;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the built-ins' annotations say, as {@code PluginTableWriter} in {@code src/build} wrote it down. With it, a
 * template loads only the classes that it uses, and the first render is spared the proxy classes that reflection
 * generates for annotations, which take some 25 ms.
 */
public final class PluginTable {
    private final ClassLoader loader;
    private final Map<Plugin.Kind, Map<String, Row>> rows = new EnumMap<>(Plugin.Kind.class);

    private static final class Row {
        final byte[] bytes;
        volatile @Nullable Plugin plugin;

        Row(byte[] bytes) {
            this.bytes = bytes;
        }
    }

    private PluginTable(DataInputStream in, ClassLoader loader) throws IOException {
        this.loader = loader;
        for (Plugin.Kind kind : Plugin.Kind.values()) {
            Map<String, Row> byName = new HashMap<>();
            for (int count = in.readInt(); count > 0; count--) {
                byName.put(in.readUTF(), new Row(in.readNBytes(in.readInt())));
            }
            rows.put(kind, byName);
        }
    }

    /** The name of the resource that holds a class's table. */
    public static String resource(Class<?> owner) {
        return owner.getName().replace('.', '/') + ".table";
    }

    /** Reads the table that lies beside a class. */
    public static PluginTable read(Class<?> owner) {
        // The class's loader would first search every module of the JDK.
        try (InputStream file = owner.getModule().getResourceAsStream(resource(owner))) {
            if (file == null) {
                throw new IllegalStateException(resource(owner) + " is missing: build smarty4j-core with Maven");
            }
            return new PluginTable(input(file.readAllBytes()), owner.getClassLoader());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Set<String> names(Plugin.Kind kind) {
        return Set.copyOf(rows(kind).keySet());
    }

    /** Returns a plugin, which is made when it is first asked for; null if there is none. */
    public @Nullable Plugin find(Plugin.Kind kind, String name) {
        Row row = rows(kind).get(name);
        if (row == null) {
            return null;
        }
        if (row.plugin == null) {
            try {
                row.plugin = plugin(kind, name, input(row.bytes));
            } catch (IOException | ReflectiveOperationException e) {
                throw new LinkageError("cannot load the built-in " + kind.describe(name), e);
            }
        }
        return row.plugin;
    }

    private Map<String, Row> rows(Plugin.Kind kind) {
        return Objects.requireNonNull(rows.get(kind));
    }

    private Plugin plugin(Plugin.Kind kind, String name, DataInputStream row)
            throws IOException, ReflectiveOperationException {
        Method method = method(Class.forName(row.readUTF(), false, loader), row.readUTF());
        PluginMetadata metadata = new PluginMetadata(
                kind, strings(row), row.readBoolean(), strings(row), row.readUTF(), row.readInt(), row.readInt());
        List<Declaration> declarations = new ArrayList<>();
        for (Type type : method.getGenericParameterTypes()) {
            declarations.add(new Declaration(
                    row.readUTF(),
                    row.readBoolean(),
                    type,
                    row.readBoolean(),
                    row.readBoolean() ? row.readUTF() : null,
                    row.readBoolean(),
                    row.readUTF()));
        }
        return PluginMethods.plugin(name, metadata, method, declarations, null, true);
    }

    private static Method method(Class<?> holder, String signature) throws NoSuchMethodException {
        for (Method method : holder.getMethods()) {
            if (signature.startsWith(method.getName()) && signature.equals(signature(method))) {
                return method;
            }
        }
        throw new NoSuchMethodException(signature);
    }

    /** Tells a method from the others of its class. */
    public static String signature(Method method) {
        return method.getName() + List.of(method.getParameterTypes());
    }

    private static List<String> strings(DataInputStream row) throws IOException {
        List<String> strings = new ArrayList<>();
        for (int count = row.readInt(); count > 0; count--) {
            strings.add(row.readUTF());
        }
        return List.copyOf(strings);
    }

    private static DataInputStream input(byte[] bytes) {
        return new DataInputStream(new ByteArrayInputStream(bytes));
    }
}
