import io.github.smarty4j.internal.bind.member.Declaration;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.bind.plugin.PluginMetadata;
import io.github.smarty4j.internal.bind.plugin.PluginTable;
import io.github.smarty4j.internal.builtin.BuiltIns;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/**
 * Writes the {@link PluginTable} of the built-ins into the directory of the core's classes, which is its argument. It
 * reads their annotations with the code that reads an application's. Maven runs it from this source.
 */
@NullMarked
public final class PluginTableWriter {
    private static final String INTERNAL = "io.github.smarty4j.internal.";

    private PluginTableWriter() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        Path classes = Path.of(args[0]);
        List<Method> methods = new ArrayList<>();
        for (String name : classNames(classes)) {
            if (name.startsWith(INTERNAL + "builtin.") || name.startsWith(INTERNAL + "feature.")) {
                Class<?> type = Class.forName(name, false, BuiltIns.class.getClassLoader());
                methods.addAll(List.of(type.getDeclaredMethods()));
            }
        }
        Path table = classes.resolve(PluginTable.resource(BuiltIns.class));
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(table))) {
            for (Plugin.Kind kind : Plugin.Kind.values()) {
                Map<String, byte[]> rows = rows(kind, methods);
                out.writeInt(rows.size());
                for (Map.Entry<String, byte[]> row : rows.entrySet()) {
                    out.writeUTF(row.getKey());
                    out.writeInt(row.getValue().length);
                    out.write(row.getValue());
                }
            }
        }
    }

    private static List<String> classNames(Path classes) throws IOException {
        try (Stream<Path> files = Files.walk(classes)) {
            return files.map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.substring(0, name.length() - ".class".length()))
                    .toList();
        }
    }

    /** They are sorted, since the order of files and of methods can differ from one build to the next. */
    private static Map<String, byte[]> rows(Plugin.Kind kind, List<Method> methods) throws IOException {
        Map<String, byte[]> rows = new TreeMap<>();
        for (Method method : methods) {
            for (PluginMetadata metadata : PluginMetadata.of(method)) {
                for (String name : metadata.names()) {
                    if (metadata.kind() == kind && rows.put(name, row(method, metadata)) != null) {
                        throw new IllegalStateException(method + " is a second " + kind.describe(name));
                    }
                }
            }
        }
        return rows;
    }

    private static byte[] row(Method method, PluginMetadata metadata) throws IOException {
        if (!Modifier.isPublic(method.getModifiers()) || !Modifier.isStatic(method.getModifiers())) {
            throw new IllegalStateException(method + " is a built-in, so it must be public and static");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream row = new DataOutputStream(bytes);
        row.writeUTF(method.getDeclaringClass().getName());
        row.writeUTF(PluginTable.signature(method));
        write(metadata.names(), row);
        row.writeBoolean(metadata.cacheable());
        write(metadata.cachedAttributes(), row);
        row.writeUTF(metadata.cacheFor());
        row.writeInt(metadata.fewestArguments());
        row.writeInt(metadata.mostArguments());
        for (Declaration parameter : Declaration.of(method)) {
            row.writeUTF(parameter.name());
            row.writeBoolean(parameter.renamed());
            row.writeBoolean(parameter.nullable());
            row.writeBoolean(parameter.fallback() != null);
            if (parameter.fallback() != null) {
                row.writeUTF(parameter.fallback());
            }
            row.writeBoolean(parameter.otherAttributes());
            row.writeUTF(parameter.factory());
        }
        return bytes.toByteArray();
    }

    private static void write(List<String> strings, DataOutputStream row) throws IOException {
        row.writeInt(strings.size());
        for (String string : strings) {
            row.writeUTF(string);
        }
    }
}
