package io.github.smarty4j.internal.registry;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.bind.plugin.Plugin.Kind;
import io.github.smarty4j.internal.bind.plugin.PluginTable;
import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.php.Adapters;
import io.github.smarty4j.internal.php.Constants;
import io.github.smarty4j.plugin.CompilerTag;
import io.github.smarty4j.plugin.OutputFilter;
import io.github.smarty4j.plugin.PostFilter;
import io.github.smarty4j.plugin.PreFilter;
import io.github.smarty4j.plugin.VariableFilter;
import io.github.smarty4j.resource.Resource;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All that one engine has by name. The application's plugins come first, then the built-ins, then the fallbacks. */
public final class Registrations {
    /** Our tags, and the starter's, that came after the first release, and so give way to fallbacks too. */
    private static final Set<String> YIELDING_TAGS = Set.of("flush", "current_url", "page_links", "sort_link");

    private final PluginTable builtIns;
    private final Namespaces namespaces;
    private final Fallbacks fallbacks;
    private final Map<String, @Nullable Object> globals;

    Registrations(PluginTable builtIns, Namespaces namespaces) {
        this.builtIns = builtIns;
        this.namespaces = namespaces;
        this.fallbacks = new Fallbacks(namespaces.pluginFallbacks);
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Map.Entry<String, Optional<Object>> global :
                namespaces.globals.view().entrySet()) {
            values.put(global.getKey(), global.getValue().orElse(null));
        }
        this.globals = Collections.unmodifiableMap(values);
    }

    public Adapters adapters() {
        return Adapters.of(namespaces.adapters.view().values());
    }

    public @Nullable Plugin modifier(String name) {
        Plugin plugin = namespaces.modifiers.view().get(name);
        if (yields(plugin, name)) {
            return Objects.requireNonNullElse(fallbacks.find(Kind.MODIFIER, name), plugin);
        }
        if (plugin == null) {
            plugin = builtInModifier(name);
        }
        return plugin != null ? plugin : fallbacks.find(Kind.MODIFIER, name);
    }

    /** Finds a modifier as a template writes it: as in PHP, a built-in may be in any case. */
    public @Nullable Plugin resolveModifier(String written) {
        Plugin plugin = modifier(written);
        return plugin != null ? plugin : builtInModifier(written.toLowerCase(Locale.ROOT));
    }

    /** Finds a block that is registered or built in, without asking the fallbacks. */
    public @Nullable Plugin declaredBlock(String name) {
        return namespaces.tags.view().containsKey(name) ? block(name) : builtIns.find(Kind.BLOCK, name);
    }

    public @Nullable Plugin function(String name) {
        return tag(Kind.FUNCTION, Kind.BLOCK, name);
    }

    public @Nullable Plugin block(String name) {
        return tag(Kind.BLOCK, Kind.FUNCTION, name);
    }

    public @Nullable Plugin insert(String name) {
        return namespaces.inserts.view().get(name);
    }

    /** Finds a built-in modifier, unless it gives way to the application's: see {@link OriginalModifiers}. */
    public @Nullable Plugin builtInModifier(String name) {
        Plugin builtIn = builtIns.find(Kind.MODIFIER, name);
        boolean own = namespaces.modifiers.view().containsKey(name);
        if (builtIn == null || (!own && namespaces.pluginFallbacks.isEmpty()) || OriginalModifiers.include(name)) {
            return builtIn;
        }
        return own || fallbacks.find(Kind.MODIFIER, name) != null ? null : builtIn;
    }

    public @Nullable Plugin builtInFunction(String name) {
        return builtIns.find(Kind.FUNCTION, name);
    }

    public @Nullable CompilerTag compilerTag(String name) {
        return namespaces.tags.view().get(name) instanceof CompilerTag tag ? tag : null;
    }

    /** The names of all modifiers, for suggestions. */
    public Set<String> modifierNames() {
        Set<String> names = new TreeSet<>(builtIns.names(Kind.MODIFIER));
        names.addAll(namespaces.modifiers.view().keySet());
        return names;
    }

    /** The names of all plugin tags, for suggestions. */
    public Set<String> tagNames() {
        Set<String> names = new TreeSet<>(builtIns.names(Kind.FUNCTION));
        names.addAll(builtIns.names(Kind.BLOCK));
        names.addAll(namespaces.tags.view().keySet());
        return names;
    }

    public @Nullable RegisteredObject object(String name) {
        return namespaces.objects.view().get(name);
    }

    public Set<String> objectNames() {
        return namespaces.objects.view().keySet();
    }

    public @Nullable Class<?> staticClass(String alias) {
        return namespaces.classes.view().get(Names.unqualified(alias));
    }

    public Set<String> classAliases() {
        return namespaces.classes.view().keySet();
    }

    public boolean hasConstant(String name) {
        return namespaces.constants.view().containsKey(name) || Constants.has(name);
    }

    /** Returns the application's constant, or else PHP's; null if there is none. */
    public @Nullable Object constant(String name) {
        Optional<Object> own = namespaces.constants.view().get(name);
        return own != null ? own.orElse(null) : Constants.get(name);
    }

    public Map<String, @Nullable Object> globals() {
        return globals;
    }

    public @Nullable Function<String, ? extends @Nullable Object> stream(String scheme) {
        return namespaces.streams.view().get(scheme);
    }

    public Map<String, PreFilter> preFilters() {
        return namespaces.preFilters.view();
    }

    public Map<String, PostFilter> postFilters() {
        return namespaces.postFilters.view();
    }

    public Map<String, OutputFilter> outputFilters() {
        return namespaces.outputFilters.view();
    }

    public Map<String, VariableFilter> variableFilters() {
        return namespaces.variableFilters.view();
    }

    public @Nullable Resource resource(String type) {
        return namespaces.resources.view().get(type);
    }

    public Set<String> resourceTypes() {
        return namespaces.resources.view().keySet();
    }

    public List<Resource> templateFallbacks() {
        return Collections.unmodifiableList(namespaces.templateFallbacks);
    }

    public List<Resource> configFallbacks() {
        return Collections.unmodifiableList(namespaces.configFallbacks);
    }

    private static boolean yields(@Nullable Object registered, String name) {
        return registered instanceof Plugin plugin && plugin.replaceable() && YIELDING_TAGS.contains(name);
    }

    private @Nullable Plugin tag(Kind kind, Kind other, String name) {
        Object own = namespaces.tags.view().get(name);
        Plugin supplied = yields(own, name) ? fallbacks.find(kind, name) : null;
        if (supplied != null) {
            return supplied;
        }
        if (own != null) {
            return own instanceof Plugin plugin && plugin.kind() == kind ? plugin : null;
        }
        Plugin builtIn = builtIns.find(kind, name);
        if (YIELDING_TAGS.contains(name)) {
            supplied = fallbacks.find(kind, name);
            return supplied != null || builtIn == null ? supplied : builtIn.asDefault();
        }
        return builtIn != null || builtIns.find(other, name) != null ? builtIn : fallbacks.find(kind, name);
    }
}
