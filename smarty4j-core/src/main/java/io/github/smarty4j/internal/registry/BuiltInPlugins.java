package io.github.smarty4j.internal.registry;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.bind.plugin.PluginMethods;
import io.github.smarty4j.internal.builtin.BuiltIns;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The built-ins as plugins, each made when a template first names it and shared by all engines. */
final class BuiltInPlugins {
    private static final Map<String, Plugin> LOADED = new ConcurrentHashMap<>();

    private BuiltInPlugins() {}

    static @Nullable Plugin find(Plugin.Kind kind, String name) {
        String entry = kind == Plugin.Kind.MODIFIER ? name : (kind == Plugin.Kind.BLOCK ? "{/" : "{") + name + "}";
        Plugin plugin = LOADED.get(entry);
        if (plugin == null) {
            Class<?> holder = BuiltIns.holder(entry);
            plugin = holder == null ? null : PluginMethods.builtIn(holder, kind, name);
            if (plugin != null) {
                LOADED.put(entry, plugin);
            }
        }
        return plugin != null && plugin.kind() == kind ? plugin : null;
    }

    static Set<String> names(boolean tags) {
        Set<String> names = new TreeSet<>();
        for (String entry : BuiltIns.entries()) {
            if (entry.startsWith("{") == tags) {
                names.add(tags ? entry.substring(entry.startsWith("{/") ? 2 : 1, entry.length() - 1) : entry);
            }
        }
        return names;
    }
}
