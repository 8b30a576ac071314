package io.github.smarty4j.internal.engine;

import io.github.smarty4j.Observer;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.cache.CacheStore;
import io.github.smarty4j.internal.builtin.BuiltIns;
import io.github.smarty4j.internal.options.Directory;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.registry.RegistryBuilder;
import io.github.smarty4j.internal.source.SearchPath;
import io.github.smarty4j.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The builder behind {@link Smarty#builder()}. */
public final class EngineBuilder extends RegistryBuilder<Smarty.Builder> implements Smarty.Builder {
    private final List<Observer> observers = new ArrayList<>();
    private final Map<String, CacheStore> stores = new TreeMap<>();
    private Settings settings = Settings.DEFAULTS;
    private @Nullable ClassLoader loader;

    @Override
    public Smarty.Builder option(String name, @Nullable Object value) {
        settings = settings.with(name, value);
        return this;
    }

    @Override
    public Smarty.Builder options(Map<String, ? extends @Nullable Object> options) {
        for (Map.Entry<String, ? extends @Nullable Object> option : options.entrySet()) {
            option(option.getKey(), option.getValue());
        }
        return this;
    }

    @Override
    public Smarty.Builder observer(Observer observer) {
        observers.add(Objects.requireNonNull(observer, "observer"));
        return this;
    }

    @Override
    public Smarty.Builder cacheStore(String type, CacheStore store) {
        stores.put(type, Objects.requireNonNull(store, "store"));
        return this;
    }

    @Override
    public Smarty.Builder classLoader(ClassLoader loader) {
        this.loader = Objects.requireNonNull(loader, "loader");
        return this;
    }

    @Override
    public Smarty build() {
        ClassLoader chosen = loader != null ? loader : defaultLoader();
        List<Path> pluginDirs = new ArrayList<>();
        for (Directory directory : settings.get(Option.PLUGINS_DIR)) {
            pluginDirs.add(SearchPath.diskPath(directory.location()));
        }
        Set<String> types = new TreeSet<>(stores.keySet());
        Collections.addAll(types, "memory", "file");
        String type = settings.get(Option.CACHING_TYPE);
        if (!types.contains(type)) {
            throw new IllegalArgumentException("option 'caching_type' must be one of " + types + ", not '" + type + "'"
                    + Spelling.hint(type, types));
        }
        settings.warnOfIgnored();
        return new Engine(
                settings,
                registrations(BuiltIns.TABLE, chosen, pluginDirs),
                List.copyOf(observers),
                Map.copyOf(stores),
                chosen);
    }

    /** The options given so far. */
    public Settings settings() {
        return settings;
    }

    private static ClassLoader defaultLoader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context != null ? context : EngineBuilder.class.getClassLoader();
    }
}
