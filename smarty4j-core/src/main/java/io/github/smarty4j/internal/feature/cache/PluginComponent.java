package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Render;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A function plugin whose output is kept for each set of attributes, across all pages. */
final class PluginComponent extends CachedComponent {
    private final Plugin plugin;
    private final List<@Nullable String> names;
    private final Duration lifetime;

    PluginComponent(Plugin plugin, List<@Nullable String> names) {
        this.plugin = plugin;
        this.names = names;
        this.lifetime = Objects.requireNonNull(Option.CACHE_LIFETIME.convert(plugin.cacheFor()));
    }

    @Override
    public void run(Frame frame, @Nullable Object[] values, int body) {
        Render render = frame.render;
        List<@Nullable Object> positional = new ArrayList<>();
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            String name = names.get(i);
            if (name == null) {
                positional.add(values[i]);
            } else {
                named.put(name, values[i]);
            }
        }
        CacheHost host = host(render);
        CacheKey key = host.key(
                plugin.toString(),
                "",
                attributes(List.of(positional, new TreeMap<>(named)), render)
                        + (frame.unit.parts == null ? "" : frame.escapes()));
        Supplier<@Nullable Object> call = () -> plugin.call(positional, named, render.context, null);
        Consumer<@Nullable Object> printer = !plugin.raw() && frame.escapes() ? render.out::html : render.out::raw;
        print(frame, key, lifetime, host.nocacheNames(), recording -> {
            if (recording == null) {
                printer.accept(call.get());
            } else {
                recording.printResult(call, printer);
            }
        });
    }

    private String attributes(List<Object> all, Render render) {
        try {
            return Base64.getEncoder().encodeToString(ValueWriter.key(all, render.context));
        } catch (ValueWriter.Unstorable e) {
            throw new SmartyException(plugin + " is cached by its attributes, but one of them " + e.getMessage());
        }
    }
}
