package io.github.smarty4j.tooling.internal.types;

import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An application's classes, loaded but never initialised. It is thread-safe; make another after a compilation. */
public final class ClassPath {
    /** A type with more subtypes than this, such as {@code Comparable}, may be anything. */
    private static final int MOST_SUBTYPES = 400;

    /** Where the JDK has subtypes of the types that models are declared with. */
    private static final List<String> PLATFORM = List.of(
            "java.base/java/lang",
            "java.base/java/util",
            "java.base/java/time",
            "java.base/java/math",
            "java.base/java/text",
            "java.base/java/net",
            "java.base/java/io",
            "java.base/java/nio",
            "java.base/java/security",
            "java.sql/java");

    private final ClassLoader loader;
    private final List<Path> entries;
    private final List<Path> own;
    private final Map<Path, ClassIndex> indexes = new ConcurrentHashMap<>();
    private final Map<String, Optional<Class<?>>> loaded = new ConcurrentHashMap<>();
    private final Map<Class<?>, Optional<List<Class<?>>>> subtypes = new ConcurrentHashMap<>();
    private final Map<Class<?>, Boolean> adapted = new ConcurrentHashMap<>();

    /**
     * Describes what a loader sees.
     *
     * @param entries its jars and directories. The first, and all directories, are taken for the application's own.
     */
    public ClassPath(ClassLoader loader, List<Path> entries) {
        this.loader = loader;
        this.entries = List.copyOf(entries);
        this.own = entries.stream()
                .filter(entry -> entry.equals(entries.get(0)) || Files.isDirectory(entry))
                .toList();
    }

    /** For a check that was given no classes: it knows the JDK's, and misses no other. */
    public static ClassPath none() {
        return new ClassPath(ClassLoader.getPlatformClassLoader(), List.of());
    }

    public boolean isGiven() {
        return !entries.isEmpty();
    }

    /** The entries that are taken for the application's own. */
    public List<Path> own() {
        return own;
    }

    /** Tells whether the plugins of a class may assign variables: it is a library's, or the application does so somewhere. */
    public boolean mayAssignVariables(Class<?> plugins) {
        return own.stream().noneMatch(entry -> index(entry).hasPlugin(plugins.getName()))
                || own.stream().anyMatch(entry -> index(entry).assignsVariables);
    }

    /** Tells whether the application seems to have a {@code MessageSource} of its own making. */
    public boolean definesMessageSource() {
        return own.stream().anyMatch(entry -> index(entry).definesMessageSource);
    }

    /** The classes with which the application's own define a bean, or {@code Object} for one that says nothing. */
    public List<Class<?>> beans(String name) {
        return own.stream()
                .flatMap(entry -> index(entry).beans(name).stream())
                .map(this::load)
                .<Class<?>>map(type -> type == null || isFactoryBean(type) ? Object.class : type)
                .toList();
    }

    private static boolean isFactoryBean(Class<?> type) {
        return Reflection.hierarchy(type).stream()
                .anyMatch(each -> each.getName().equals("org.springframework.beans.factory.FactoryBean"));
    }

    /** Finds a class by its name in Java source, or with a {@code $} before a nested class. */
    public @Nullable Class<?> find(String written) {
        return binaryNames(written)
                .map(this::load)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Tells whether a class has a file, although it may not load for want of another. */
    boolean hasFile(String written) {
        return binaryNames(written).anyMatch(name -> loader.getResource(name.replace('.', '/') + ".class") != null);
    }

    /** A name as it is, and then with more and more of its last dots taken for those of nested classes. */
    private static Stream<String> binaryNames(String written) {
        return Stream.iterate(written, name -> name.replaceFirst("\\.(?=[^.]*$)", "\\$"))
                .limit(written.chars().filter(c -> c == '.').count() + 1);
    }

    private @Nullable Class<?> load(String name) {
        return loaded.computeIfAbsent(name, key -> {
                    try {
                        return Optional.of(Class.forName(name, false, loader));
                    } catch (ClassNotFoundException | LinkageError e) {
                        return Optional.empty();
                    }
                })
                .orElse(null);
    }

    /** Tells whether the application has an adapter for a type, which the engine of a check may not have been given. */
    boolean adapts(Class<?> type) {
        return adapted.computeIfAbsent(
                type,
                key -> Reflection.hierarchy(type).stream()
                        .anyMatch(each ->
                                own.stream().anyMatch(entry -> index(entry).adapts(each.getName()))));
    }

    /** The other classes that an object of a type may have, or nothing if that cannot be known. */
    Optional<List<Class<?>>> subtypes(Class<?> type) {
        return Modifier.isFinal(type.getModifiers())
                ? Optional.of(List.of())
                : subtypes.computeIfAbsent(type, this::search);
    }

    private Optional<List<Class<?>>> search(Class<?> type) {
        boolean standard = type.getName().startsWith("java.");
        // Among all that libraries make of a collection or a number, some class has a getter of any name.
        boolean plain = standard
                && (Collection.class.isAssignableFrom(type)
                        || Map.class.isAssignableFrom(type)
                        || Access.isScalar(type));
        List<Path> searched = new ArrayList<>(plain ? own : entries);
        if (standard) {
            FileSystem platform = FileSystems.getFileSystem(URI.create("jrt:/"));
            PLATFORM.forEach(directory -> searched.add(platform.getPath("/modules", directory)));
        }
        List<Class<?>> found = new ArrayList<>(List.of(type));
        for (int i = 0; i < found.size(); i++) {
            Class<?> parent = found.get(i);
            boolean sealed = parent.isSealed() && !standard;
            if (sealed) {
                Stream.of(parent.getPermittedSubclasses())
                        .filter(each -> !found.contains(each))
                        .forEach(found::add);
            } else if (Modifier.isFinal(parent.getModifiers())) {
                continue;
            }
            // Reflection does not list a permitted class that cannot be loaded.
            for (Path entry : sealed ? own : searched) {
                for (String name : index(entry).subtypes(parent.getName())) {
                    Class<?> child = load(name);
                    if ((child == null && own.contains(entry)) || found.size() > MOST_SUBTYPES) {
                        return Optional.empty();
                    } else if (child != null && !found.contains(child)) {
                        found.add(child);
                    }
                }
            }
        }
        return Optional.of(List.copyOf(found.subList(1, found.size())));
    }

    private ClassIndex index(Path entry) {
        return indexes.computeIfAbsent(entry, ClassIndex::of);
    }
}
