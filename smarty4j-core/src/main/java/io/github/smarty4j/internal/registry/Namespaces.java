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
final class Tables {
    final Table<Plugin> modifiers = new Table<>("modifier");

    /** Functions, blocks and compile-time tags share their names. Each is a {@link Plugin} or a {@link CompilerTag}. */
    final Table<Object> tags = new Table<>("tag");

    final Table<Plugin> inserts = new Table<>("insert");
    final Table<RegisteredObject> objects = new Table<>("object");
    final Table<Class<?>> classes = new Table<>("class");
    final Table<Adapters.Registered<?>> adapters = new Table<>("adapter");
    final Table<Optional<Object>> constants = new Table<>("constant");
    final Table<Optional<Object>> globals = new Table<>("global");
    final Table<Function<String, ? extends @Nullable Object>> streams = new Table<>("stream");
    final Table<PreFilter> preFilters = new Table<>("pre-filter");
    final Table<PostFilter> postFilters = new Table<>("post-filter");
    final Table<OutputFilter> outputFilters = new Table<>("output filter");
    final Table<VariableFilter> variableFilters = new Table<>("variable filter");
    final Table<Resource> resources = new Table<>("resource");
    final List<PluginFallback> pluginFallbacks = new ArrayList<>();
    final List<Resource> templateFallbacks = new ArrayList<>();
    final List<Resource> configFallbacks = new ArrayList<>();

    /** The classes of the extensions added so far, which discovery does not add again. */
    final Set<Class<?>> extensions = new HashSet<>();

    Tables copy() {
        Tables copy = new Tables();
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
