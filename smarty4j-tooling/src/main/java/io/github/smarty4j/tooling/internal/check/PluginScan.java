package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.bind.plugin.PluginMethods;
import io.github.smarty4j.internal.bind.plugin.Receiver;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.plugin.Extension;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the plugins in an application's compiled classes, for tools that do not start it. */
public final class PluginScan {
    private static final List<String> MARKS = List.of("io/github/smarty4j/plugin/", "io/github/smarty4j/resource/");
    private static final List<String> BEAN_MARKS =
            List.of("io/github/smarty4j/spring/SmartyExtension", "org/springframework/stereotype/Component");

    private final ClassLoader loader;
    private final Consumer<String> warnings;
    private final List<Class<?>> classes = new ArrayList<>();
    private final List<Class<?>> extensions = new ArrayList<>();

    private PluginScan(ClassLoader loader, Consumer<String> warnings) {
        this.loader = loader;
        this.warnings = warnings;
    }

    /** Searches jars and directories of classes, all of which the loader must see. No class is initialised. */
    public static PluginScan of(List<Path> roots, ClassLoader loader, Consumer<String> warnings) throws IOException {
        PluginScan scan = new PluginScan(loader, warnings);
        for (Path root : roots) {
            if (Files.isDirectory(root)) {
                scan.search(root);
                continue;
            }
            try (FileSystem jar = FileSystems.newFileSystem(root)) {
                scan.search(jar.getPath("/"));
            } catch (IOException | ProviderNotFoundException e) {
                throw new IOException(root + " is neither a jar nor a directory of classes", e);
            }
        }
        return scan;
    }

    /** The classes that mention the plugin API. */
    public List<Class<?>> classes() {
        return List.copyOf(classes);
    }

    private void search(Path root) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(root)) {
            files = all.filter(file -> file.toString().endsWith(".class"))
                    .sorted()
                    .toList();
        }
        for (Path file : files) {
            String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
            String path = root.relativize(file).toString().replace(File.separatorChar, '/');
            String name = path.substring(0, path.length() - ".class".length()).replace('/', '.');
            // A jar may bundle the engine, whose built-ins are annotated methods too.
            if (MARKS.stream().anyMatch(bytes::contains)
                    && !isEngine(name)
                    && !path.startsWith("META-INF/")
                    && !name.equals("module-info")) {
                load(name, BEAN_MARKS.stream().anyMatch(bytes::contains));
            }
        }
    }

    private static boolean isEngine(String name) {
        return name.startsWith("io.github.smarty4j.internal.") || name.startsWith("io.github.smarty4j.spring.");
    }

    private void load(String name, boolean bean) {
        try {
            Class<?> type = Class.forName(name, false, loader);
            // This loads the classes in its signatures, and so fails now if one is missing.
            if (type.getDeclaredMethods().length > 0) {
                classes.add(type);
            }
            if (bean
                    && Extension.class.isAssignableFrom(type)
                    && Arrays.stream(type.getDeclaredConstructors()).anyMatch(made -> made.getParameterCount() == 0)) {
                extensions.add(type);
            }
        } catch (ClassNotFoundException | LinkageError e) {
            warnings.accept("the plugins of " + name + " are left out, as it cannot be loaded: " + e);
        }
    }

    /**
     * Runs the extension beans that need nothing injected, and then registers the annotated methods that no extension
     * has. The objects of those methods are made only if a template calls one.
     *
     * @return the names of plugins that are not registered, because another of their class is there already
     * @throws IllegalArgumentException if a method cannot be the plugin that it claims to be
     */
    public Set<String> registerWith(Smarty.Builder builder) {
        for (Class<?> type : extensions) {
            try {
                builder.extension((Extension) instantiate(type));
            } catch (RuntimeException | LinkageError e) {
                warnings.accept("the extension " + type.getName() + " failed outside its application: " + e);
            }
        }
        return register(builder, type -> () -> instantiate(type));
    }

    /** Like {@link #registerWith}, but neither now nor in a check does any of the application's code run. */
    public Set<String> describeTo(Smarty.Builder builder) {
        return register(builder, type -> new Receiver.Absent());
    }

    private Set<String> register(Smarty.Builder builder, Function<Class<?>, Supplier<Object>> instances) {
        Registrations registered = new EngineAccess(builder.build(), null).registrations();
        Set<String> claimed = new HashSet<>();
        Set<String> passedOver = new HashSet<>();
        for (Class<?> type : classes) {
            Supplier<Object> instance = instances.apply(type);
            List<Plugin> plugins = PluginMethods.of(type, new Receiver(type.getName(), type, instance));
            if (plugins.stream()
                    .anyMatch(plugin -> claimed.contains(plugin.toString()) || isTaken(plugin, registered))) {
                plugins.forEach(plugin -> passedOver.add(plugin.name()));
            } else if (!plugins.isEmpty()) {
                plugins.forEach(plugin -> claimed.add(plugin.toString()));
                builder.plugins(type.getName(), type, instance);
            }
        }
        return passedOver;
    }

    private static boolean isTaken(Plugin plugin, Registrations registered) {
        String name = plugin.name();
        if (plugin.kind() == Plugin.Kind.MODIFIER) {
            return isOwn(registered.modifier(name));
        }
        return isOwn(registered.function(name))
                || isOwn(registered.declaredBlock(name))
                || registered.compilerTag(name) != null;
    }

    private static boolean isOwn(@Nullable Plugin plugin) {
        return plugin != null && !plugin.builtIn() && !plugin.replaceable();
    }

    private static Object instantiate(Class<?> type) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (InvocationTargetException e) {
            throw new SmartyException("the constructor of " + type.getName() + " failed: " + e.getCause(), e);
        } catch (ReflectiveOperationException e) {
            throw new SmartyException(
                    type.getName() + " needs a constructor without parameters to run outside its application", e);
        }
    }
}
