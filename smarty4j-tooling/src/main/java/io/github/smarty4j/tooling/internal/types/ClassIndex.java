package io.github.smarty4j.tooling.internal.types;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;

/** Which class extends which in one jar or directory, read from the class files without loading any. */
final class ClassIndex {
    private static final String ADAPTER = "io/github/smarty4j/value/ValueAdapter";

    /** An adapter's type is in the signature of its bean or class, or in that of its lambda. */
    private static final Pattern ADAPTED =
            Pattern.compile("ValueAdapter<[+-]?L([^;<]+)|\\(L([^;]+);\\)Ljava/lang/Object;");

    /** A method that returns one, or a class of that kind other than the interface, which is only injected. */
    private static final Pattern MESSAGE_SOURCE =
            Pattern.compile("\\)L[\\w/]+MessageSource;|/\\w+MessageSource(?![A-Z])");

    /** An editor opens a class path again after each compilation, and its jars are mostly the same. */
    private static final Map<Path, ClassIndex> JARS = new ConcurrentHashMap<>();

    private final String version;
    private final Map<String, List<String>> subtypes = new HashMap<>();
    private final Set<String> adapted = new HashSet<>();
    private final Set<String> plugins = new HashSet<>();

    private final Map<String, List<String>> beans = new HashMap<>();

    /** Whether a class here seems to call {@code Context.assign}. */
    boolean assignsVariables;

    /** Whether a class here seems to be a {@code MessageSource}, or to make one. */
    boolean definesMessageSource;

    private ClassIndex(String version) {
        this.version = version;
    }

    /** Reads a jar or a directory. What does not exist has no classes, as on any class path. */
    static ClassIndex of(Path root) {
        try {
            return Files.isRegularFile(root) ? jar(root) : directory(root);
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException("cannot read the classes in " + root + ": " + e, e));
        }
    }

    private static ClassIndex directory(Path root) throws IOException {
        ClassIndex index = new ClassIndex("");
        try (Stream<Path> files = Files.exists(root) ? Files.walk(root) : Stream.of()) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                index.add(Files.readAllBytes(file));
            }
        }
        return index;
    }

    private static ClassIndex jar(Path file) throws IOException {
        String version = Files.size(file) + " " + Files.getLastModifiedTime(file);
        ClassIndex known = JARS.get(file);
        if (known != null && known.version.equals(version)) {
            return known;
        }
        ClassIndex index = new ClassIndex(version);
        try (ZipFile jar = new ZipFile(file.toFile())) {
            for (ZipEntry entry : jar.stream()
                    .filter(each -> each.getName().endsWith(".class"))
                    .toList()) {
                try (InputStream in = jar.getInputStream(entry)) {
                    index.add(in.readAllBytes());
                }
            }
        }
        JARS.put(file, index);
        return index;
    }

    private void add(byte[] bytes) {
        ClassReader reader;
        try {
            reader = new ClassReader(bytes);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            // It is half written, or for a later Java. No render on this one meets an object of it.
            return;
        }
        String name = reader.getClassName().replace('/', '.');
        Stream.concat(Stream.ofNullable(reader.getSuperName()), Stream.of(reader.getInterfaces()))
                .filter(supertype -> !supertype.equals("java/lang/Object"))
                .forEach(supertype -> subtypes.computeIfAbsent(supertype.replace('/', '.'), key -> new ArrayList<>())
                        .add(name));
        String constants = new String(bytes, 0, reader.header, StandardCharsets.ISO_8859_1);
        if (name.startsWith("io.github.smarty4j.internal.") || name.startsWith("io.github.smarty4j.spring.")) {
            return;
        }
        if (constants.contains("io/github/smarty4j/plugin/")) {
            plugins.add(name);
            assignsVariables |= constants.contains("\0\6assign");
        }
        BeanTypes.read(
                reader,
                constants,
                (bean, type) ->
                        beans.computeIfAbsent(bean, key -> new ArrayList<>()).add(type));
        definesMessageSource |= constants.contains("MessageSource")
                && MESSAGE_SOURCE.matcher(constants).find();
        if (constants.contains(ADAPTER)) {
            ADAPTED.matcher(constants)
                    .results()
                    .map(found -> Objects.requireNonNullElseGet(found.group(1), () -> found.group(2)))
                    .filter(type -> !type.equals("java/lang/Object"))
                    .forEach(type -> adapted.add(type.replace('/', '.')));
        }
    }

    /** The names of the classes that extend or implement a type directly. */
    List<String> subtypes(String name) {
        return subtypes.getOrDefault(name, List.of());
    }

    /** The names of the classes with which a bean is defined here: several if conditions choose among them. */
    List<String> beans(String name) {
        return beans.getOrDefault(name, List.of());
    }

    /** Tells whether a class that uses the plugin API is here. */
    boolean hasPlugin(String name) {
        return plugins.contains(name);
    }

    /** Tells whether a class here seems to make an adapter for a type. */
    boolean adapts(String name) {
        return adapted.contains(name);
    }
}
