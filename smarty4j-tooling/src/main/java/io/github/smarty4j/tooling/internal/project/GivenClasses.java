package io.github.smarty4j.tooling.internal.project;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.internal.framework.Framework;
import io.github.smarty4j.tooling.internal.check.PluginScan;
import io.github.smarty4j.tooling.internal.check.TemplateCheck;
import io.github.smarty4j.tooling.internal.types.ClassPath;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The classes that a command line names: plugins, whose extensions are run, and a class path, of which nothing is. */
public final class GivenClasses {
    private final List<Path> plugins;
    private final List<Path> classPath;
    private final Consumer<String> warnings;

    /** It stays open until the command, and with it the JVM, ends. */
    private final URLClassLoader loader;

    private final ClassPath classes;
    private final Set<String> supplied = new HashSet<>();
    private Framework.Setup setup = Framework.Setup.NONE;

    /** Takes jars and directories that exist. */
    public GivenClasses(List<Path> plugins, List<Path> classPath, Consumer<String> warnings) throws IOException {
        this.plugins = plugins;
        this.classPath = classPath;
        this.warnings = warnings;
        this.loader = new URLClassLoader(ProjectClassLoader.urls(all()), GivenClasses.class.getClassLoader());
        this.classes = new ClassPath(loader, classPath.isEmpty() ? List.of() : all());
    }

    /** Gives a builder the plugins, and these options over those in the application's properties. */
    public void configure(Smarty.Builder builder, Map<String, Object> options) throws IOException {
        builder.classLoader(new PluginLoader(ProjectClassLoader.urls(plugins), loader));
        PluginScan unrun = PluginScan.of(
                classes.own().stream().filter(root -> !plugins.contains(root)).toList(), loader, warnings);
        if (!classPath.isEmpty()) {
            setup = applyFramework(builder, unrun)
                    .orElseGet(() -> ApplicationProperties.configure(builder, classPath, classes, warnings));
        }
        builder.options(options);
        supplied.addAll(setup.supplied());
        if (!plugins.isEmpty()) {
            supplied.addAll(PluginScan.of(plugins, loader, warnings).registerWith(builder));
        }
        if (!classPath.isEmpty()) {
            supplied.addAll(unrun.describeTo(builder));
        }
    }

    private Optional<Framework.Setup> applyFramework(Smarty.Builder builder, PluginScan unrun) {
        Thread thread = Thread.currentThread();
        ClassLoader tools = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return ServiceLoader.load(Framework.class, loader).findFirst().map(framework -> {
                Framework.Setup configured = framework.configure(builder, loader, unrun.classes());
                builder.option("plugins_dir", List.of());
                return configured;
            });
        } catch (ServiceConfigurationError | LinkageError e) {
            warnings.accept("the starter is left out, as the class path lacks what it needs: " + e);
            return Optional.empty();
        } finally {
            thread.setContextClassLoader(tools);
        }
    }

    /** Prepares the check of the engine that {@link #configure} has led to. */
    public TemplateCheck check(Smarty smarty, String suffix, List<String> alsoSupplied) {
        return new TemplateCheck(smarty, suffix)
                .supplied(
                        Stream.concat(supplied.stream(), alsoSupplied.stream()).toList())
                .classes(classes)
                .beans(setup.beans())
                .messageKeys(
                        classes.isGiven()
                                ? MessageBundles.keys(smarty, setup.messageBundles(), classPath, classes)
                                : null);
    }

    private List<Path> all() {
        return Stream.concat(classPath.stream(), plugins.stream()).distinct().toList();
    }

    /** Sees all classes, but lists only the services of the plugins: an engine runs each extension that it finds. */
    private static final class PluginLoader extends URLClassLoader {
        PluginLoader(URL[] plugins, ClassLoader all) {
            super(plugins, all);
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            return name.startsWith("META-INF/services/") ? findResources(name) : super.getResources(name);
        }
    }
}
