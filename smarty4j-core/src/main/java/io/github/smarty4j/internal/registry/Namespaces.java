package io.github.smarty4j.internal.registry;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.php.Adapters;
import io.github.smarty4j.plugin.CompilerTag;
import io.github.smarty4j.plugin.OutputFilter;
import io.github.smarty4j.plugin.PluginFallback;
import io.github.smarty4j.plugin.PostFilter;
import io.github.smarty4j.plugin.PreFilter;
import io.github.smarty4j.plugin.VariableFilter;
import io.github.smarty4j.resource.Resource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Every namespace of registrations. */
final class Namespaces {
    final Namespace<Plugin> modifiers = new Namespace<>("modifier");

    /** Functions, blocks and compile-time tags share their names. Each is a {@link Plugin} or a {@link CompilerTag}. */
    final Namespace<Object> tags = new Namespace<>("tag");

    final Namespace<Plugin> inserts = new Namespace<>("insert");
    final Namespace<RegisteredObject> objects = new Namespace<>("object");
    final Namespace<Class<?>> classes = new Namespace<>("class");
    final Namespace<Adapters.Registered<?>> adapters = new Namespace<>("adapter");
    final Namespace<Optional<Object>> constants = new Namespace<>("constant");
    final Namespace<Optional<Object>> globals = new Namespace<>("global");
    final Namespace<Function<String, ? extends @Nullable Object>> streams = new Namespace<>("stream");
    final Namespace<PreFilter> preFilters = new Namespace<>("pre-filter");
    final Namespace<PostFilter> postFilters = new Namespace<>("post-filter");
    final Namespace<OutputFilter> outputFilters = new Namespace<>("output filter");
    final Namespace<VariableFilter> variableFilters = new Namespace<>("variable filter");
    final Namespace<Resource> resources = new Namespace<>("resource");
    final List<PluginFallback> pluginFallbacks = new ArrayList<>();
    final List<Resource> templateFallbacks = new ArrayList<>();
    final List<Resource> configFallbacks = new ArrayList<>();

    /** The classes of the extensions added so far, which discovery does not add again. */
    final Set<Class<?>> extensions = new HashSet<>();

    Namespaces copy() {
        Namespaces copy = new Namespaces();
        copy.modifiers.putAll(modifiers);
        copy.tags.putAll(tags);
        copy.inserts.putAll(inserts);
        copy.objects.putAll(objects);
        copy.classes.putAll(classes);
        copy.adapters.putAll(adapters);
        copy.constants.putAll(constants);
        copy.globals.putAll(globals);
        copy.streams.putAll(streams);
        copy.preFilters.putAll(preFilters);
        copy.postFilters.putAll(postFilters);
        copy.outputFilters.putAll(outputFilters);
        copy.variableFilters.putAll(variableFilters);
        copy.resources.putAll(resources);
        copy.pluginFallbacks.addAll(pluginFallbacks);
        copy.templateFallbacks.addAll(templateFallbacks);
        copy.configFallbacks.addAll(configFallbacks);
        copy.extensions.addAll(extensions);
        return copy;
    }
}
