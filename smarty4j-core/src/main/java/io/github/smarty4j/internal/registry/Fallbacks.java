package io.github.smarty4j.internal.registry;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.plugin.BlockPlugin;
import io.github.smarty4j.plugin.FunctionPlugin;
import io.github.smarty4j.plugin.Modifier;
import io.github.smarty4j.plugin.PluginFallback;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Asks the application's fallbacks for unknown plugins, and remembers the latest answers. */
final class Fallbacks {
    private static final int MOST_REMEMBERED = 1000;

    private final List<PluginFallback> fallbacks;
    private final Map<String, Plugin> answers = new ConcurrentHashMap<>();

    Fallbacks(List<PluginFallback> fallbacks) {
        this.fallbacks = fallbacks;
    }

    @Nullable
    Plugin find(Plugin.Kind kind, String name) {
        if (fallbacks.isEmpty()) {
            return null;
        }
        String key = kind + " " + name;
        Plugin plugin = answers.get(key);
        for (int i = 0; plugin == null && i < fallbacks.size(); i++) {
            plugin = ask(fallbacks.get(i), kind, name);
            if (plugin != null) {
                if (answers.size() >= MOST_REMEMBERED) {
                    answers.clear();
                }
                answers.put(key, plugin);
            }
        }
        return plugin;
    }

    private static @Nullable Plugin ask(PluginFallback fallback, Plugin.Kind kind, String name) {
        if (kind == Plugin.Kind.MODIFIER) {
            Modifier modifier = fallback.modifier(name);
            return modifier == null ? null : Plugin.of(name, modifier);
        }
        if (kind == Plugin.Kind.FUNCTION) {
            FunctionPlugin function = fallback.function(name);
            return function == null ? null : Plugin.of(name, function, true);
        }
        BlockPlugin block = fallback.block(name);
        return block == null ? null : Plugin.of(name, block, true);
    }
}
