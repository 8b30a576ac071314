package io.github.smarty4j.internal.registry;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.bind.plugin.PluginMethods;
import io.github.smarty4j.internal.bind.plugin.PluginTable;
import io.github.smarty4j.internal.bind.plugin.Receiver;
import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.php.Adapters;
import io.github.smarty4j.internal.registry.Namespace.Claimant;
import io.github.smarty4j.plugin.BlockPlugin;
import io.github.smarty4j.plugin.CompilerTag;
import io.github.smarty4j.plugin.Extension;
import io.github.smarty4j.plugin.FunctionPlugin;
import io.github.smarty4j.plugin.Modifier;
import io.github.smarty4j.plugin.ObjectAccess;
import io.github.smarty4j.plugin.OutputFilter;
import io.github.smarty4j.plugin.PluginFallback;
import io.github.smarty4j.plugin.PostFilter;
import io.github.smarty4j.plugin.PreFilter;
import io.github.smarty4j.plugin.Registry;
import io.github.smarty4j.plugin.VariableFilter;
import io.github.smarty4j.resource.Resource;
import io.github.smarty4j.value.ValueAdapter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects registrations.
 *
 * @param <R> the subclass, or an interface of it, which each method returns
 */
public abstract class RegistryBuilder<R extends Registry<R>> implements Registry<R> {
    private final Namespaces namespaces;
    private @Nullable Extension running;
    private boolean yielding;

    protected RegistryBuilder() {
        this(new Namespaces());
    }

    private RegistryBuilder(Namespaces namespaces) {
        this.namespaces = namespaces;
    }

    /** Returns what is registered now, with the extensions that the loader and the jars in the directories offer. */
    public Registrations registrations(PluginTable builtIns, ClassLoader loader, List<Path> pluginDirs) {
        Namespaces all = namespaces.copy();
        Discovered discovered = new Discovered(all);
        for (Extension extension : Discovery.extensions(loader, pluginDirs)) {
            if (!all.extensions.contains(extension.getClass())) {
                discovered.extension(extension);
            }
        }
        return new Registrations(builtIns, all);
    }

    @Override
    public R modifier(String name, Modifier modifier) {
        return add(Plugin.of(name, modifier), claimant(modifier));
    }

    @Override
    public R function(String name, FunctionPlugin function) {
        return function(name, function, true);
    }

    @Override
    public R function(String name, FunctionPlugin function, boolean cacheable, String... cachedAttributes) {
        return add(Plugin.of(name, function, cacheable, cachedAttributes), claimant(function));
    }

    @Override
    public R block(String name, BlockPlugin block) {
        return block(name, block, true);
    }

    @Override
    public R block(String name, BlockPlugin block, boolean cacheable, String... cachedAttributes) {
        return add(Plugin.of(name, block, cacheable, cachedAttributes), claimant(block));
    }

    @Override
    public R compilerTag(String name, CompilerTag tag) {
        return put(namespaces.tags, name, tag);
    }

    @Override
    public R insert(String name, FunctionPlugin insert) {
        namespaces.inserts.put(name, Plugin.of(name, insert, false), claimant(insert));
        return self();
    }

    @Override
    public R plugins(Object annotated) {
        Class<?> type = annotated instanceof Class<?> statics ? statics : annotated.getClass();
        List<Plugin> plugins = PluginMethods.of(type, annotated instanceof Class ? null : Receiver.of(annotated));
        if (plugins.isEmpty()) {
            throw new IllegalArgumentException(
                    type.getName() + " has no " + (annotated instanceof Class ? "static " : "")
                            + "method marked @SmartyModifier, @SmartyFunction or @SmartyBlock");
        }
        return addAll(plugins, type.getName());
    }

    @Override
    public R plugins(String owner, Class<?> type, Supplier<?> instance) {
        return addAll(PluginMethods.of(type, new Receiver(owner, type, instance)), owner);
    }

    @Override
    public R extension(Extension extension) {
        Extension outer = running;
        running = extension;
        try {
            namespaces.extensions.add(extension.getClass());
            extension.register(this);
        } finally {
            running = outer;
        }
        return self();
    }

    @Override
    public R defaults(Extension extension) {
        boolean outer = yielding;
        yielding = true;
        try {
            return extension(extension);
        } finally {
            yielding = outer;
        }
    }

    @Override
    public R fallback(PluginFallback fallback) {
        namespaces.pluginFallbacks.add(Objects.requireNonNull(fallback));
        return self();
    }

    @Override
    public R object(String name, Object object, ObjectAccess access) {
        namespaces.objects.put(name, new RegisteredObject(name, object, access), claimant(object));
        return self();
    }

    @Override
    public R staticClass(String alias, Class<?> type) {
        namespaces.classes.put(Names.unqualified(alias), type, claimant(type.getName()));
        return self();
    }

    @Override
    public <T> R adapter(Class<T> type, ValueAdapter<? super T> adapter) {
        namespaces.adapters.put(type.getName(), new Adapters.Registered<>(type, adapter), claimant(adapter));
        return self();
    }

    @Override
    public R constant(String name, @Nullable Object value) {
        namespaces.constants.put(name, Optional.ofNullable(value), claimant("the application"));
        return self();
    }

    @Override
    public R global(String name, @Nullable Object value) {
        namespaces.globals.put(name, Optional.ofNullable(value), claimant("the application"));
        return self();
    }

    @Override
    public R stream(String scheme, Function<String, ? extends @Nullable Object> reader) {
        return put(namespaces.streams, scheme, reader);
    }

    @Override
    public R preFilter(String name, PreFilter filter) {
        return put(namespaces.preFilters, name, filter);
    }

    @Override
    public R postFilter(String name, PostFilter filter) {
        return put(namespaces.postFilters, name, filter);
    }

    @Override
    public R outputFilter(String name, OutputFilter filter) {
        return put(namespaces.outputFilters, name, filter);
    }

    @Override
    public R variableFilter(String name, VariableFilter filter) {
        return put(namespaces.variableFilters, name, filter);
    }

    @Override
    public R resource(String type, Resource resource) {
        return put(namespaces.resources, type, resource);
    }

    @Override
    public R templateFallback(Resource fallback) {
        namespaces.templateFallbacks.add(Objects.requireNonNull(fallback));
        return self();
    }

    @Override
    public R configFallback(Resource fallback) {
        namespaces.configFallbacks.add(Objects.requireNonNull(fallback));
        return self();
    }

    @SuppressWarnings("unchecked") // By the contract of the type parameter.
    private R self() {
        return (R) this;
    }

    private <T> R put(Namespace<T> namespace, String name, T value) {
        namespace.put(name, value, claimant(value));
        return self();
    }

    private R addAll(List<Plugin> plugins, String owner) {
        for (Plugin plugin : plugins) {
            add(plugin, new Claimant(owner, yielding));
        }
        return self();
    }

    private R add(Plugin plugin, Claimant claimant) {
        Plugin ranked = yielding ? plugin.asDefault() : plugin;
        if (plugin.kind() == Plugin.Kind.MODIFIER) {
            namespaces.modifiers.put(plugin.name(), ranked, claimant);
        } else {
            namespaces.tags.put(plugin.name(), ranked, claimant);
        }
        return self();
    }

    /** Blames the extension that is registering, if any, or else the given code or description. */
    private Claimant claimant(Object source) {
        Object blamed = running != null ? running : source;
        String name = blamed instanceof String description
                ? description
                : blamed.getClass().getName();
        int lambda = name.indexOf("$$Lambda");
        return new Claimant(lambda < 0 ? name : "a lambda in " + name.substring(0, lambda), yielding);
    }

    /** Takes the discovered extensions, so that building an engine leaves its builder as it was. */
    private static final class Discovered extends RegistryBuilder<Discovered> {
        Discovered(Namespaces namespaces) {
            super(namespaces);
        }
    }
}
