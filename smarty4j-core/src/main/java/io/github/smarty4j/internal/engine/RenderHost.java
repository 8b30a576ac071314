package io.github.smarty4j.internal.engine;

import io.github.smarty4j.RequestVariables;
import io.github.smarty4j.Translations;
import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.feature.cache.CacheHost;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Host;
import io.github.smarty4j.internal.runtime.Locator;
import io.github.smarty4j.internal.source.ConfigFile;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.source.Sources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The engine as one running render sees it. */
final class RenderHost implements Host, CacheHost.Provider {
    /** A template can compute names without end, so only so many are kept to their first version, and no long ones. */
    private static final int MOST_KEPT = 4096;

    private static final int LONGEST_KEPT = 512;

    final Engine engine;
    final Environment environment;
    final RenderRequest asked;
    final Freshness freshness;
    private @Nullable Map<String, Map<String, ? extends @Nullable Object>> requestGroups;

    /** Where templates are found: the environment, or for a while its twin. */
    private Environment compiledIn;

    private @Nullable Environment twin;

    /** The templates that this render has met, by name and by origin. */
    private @Nullable Map<Object, CompiledTemplate> met;

    /** The first that it met, which is in no map for as long as it is the only one. */
    private @Nullable CompiledTemplate sole;

    private String soleName = "";

    private @Nullable Map<Object, CompiledTemplate> metInTwin;
    private @Nullable Map<String, Engine.Config> configs;

    RenderHost(Engine engine, Environment environment, RenderRequest asked) {
        this.compiledIn = environment;
        this.engine = engine;
        this.environment = environment;
        this.asked = asked;
        this.freshness = new Freshness(asked.settings);
    }

    /**
     * Chooses between the two ways in which a template is compiled. A component is shared by cached and uncached pages,
     * so it needs both. Returns the earlier choice.
     */
    boolean compileForCache(boolean wanted) {
        boolean before = compiledIn.key.cachesPages();
        if (wanted == environment.key.cachesPages()) {
            compiledIn = environment;
        } else {
            twin = twin != null ? twin : engine.twin(environment);
            compiledIn = twin;
        }
        return before;
    }

    /** Finds a template that the application names. */
    CompiledTemplate page(String name) {
        if (met != null || sole != null || compiledIn.id != environment.id) {
            return find(name, name, null, false).foundBy(Locator.Way.INCLUDED, name, null);
        }
        CompiledTemplate unit = engine.templates.get(compiledIn, name, null, false, freshness);
        sole = unit;
        soleName = name;
        return unit.foundBy(Locator.Way.INCLUDED, name, null);
    }

    /** Like {@link #page}, before anything has run: looking in the cache commits a render to no version. */
    CompiledTemplate pageAfresh(String name) {
        met = null;
        sole = null;
        metInTwin = null;
        configs = null;
        return page(name);
    }

    @Override
    public CompiledTemplate template(String name, CompiledTemplate from, boolean extending) {
        if (!Sources.dependsOnCaller(name, from.origin(), extending)) {
            return page(name);
        }
        return find(List.of(name, from.origin(), extending), name, from.origin(), extending)
                .foundBy(extending ? Locator.Way.EXTENDED : Locator.Way.INCLUDED, name, from);
    }

    @Override
    public CompiledTemplate impliedParent(CompiledTemplate child) {
        Origin parent = Objects.requireNonNull(child.origin().parent());
        return first(parent, sameVersion(engine.templates.get(compiledIn, parent, freshness)))
                .foundBy(Locator.Way.IMPLIED_PARENT, "", child);
    }

    /** Another thread may load a new version at any time, so a render keeps to the first, under any of its names. */
    private CompiledTemplate find(Object key, String name, @Nullable Origin from, boolean extending) {
        CompiledTemplate unit = met().get(key);
        if (unit == null) {
            unit = keep(key, name, engine.templates.get(compiledIn, name, from, extending, freshness));
        }
        return unit;
    }

    private CompiledTemplate keep(Object key, String name, CompiledTemplate found) {
        CompiledTemplate unit = first(found.origin(), sameVersion(found));
        return name.length() < LONGEST_KEPT ? first(key, unit) : unit;
    }

    /** If the file has changed since this render met it compiled in the other way, that code must serve for both. */
    private CompiledTemplate sameVersion(CompiledTemplate found) {
        Map<Object, CompiledTemplate> others = compiledIn.id == environment.id ? metInTwin : met;
        CompiledTemplate other = others == null ? null : others.get(found.origin());
        return other != null && other.sourceFingerprint() != found.sourceFingerprint() ? other : found;
    }

    private CompiledTemplate first(Object key, CompiledTemplate unit) {
        Map<Object, CompiledTemplate> known = met();
        boolean keeps = !unit.inline && known.size() < MOST_KEPT;
        return Objects.requireNonNullElse(keeps ? known.putIfAbsent(key, unit) : known.get(key), unit);
    }

    private Map<Object, CompiledTemplate> met() {
        if (compiledIn.id == environment.id) {
            if (met == null) {
                met = new HashMap<>();
                if (sole != null) {
                    keep(soleName, soleName, sole);
                }
            }
            return met;
        }
        metInTwin = metInTwin != null ? metInTwin : new HashMap<>();
        return metInTwin;
    }

    @Override
    public CompiledTemplate evaluated(String source) {
        return engine.templates
                .get(compiledIn, environment.templates.evaluated(source), freshness)
                .foundBy(Locator.Way.EVALUATED, source, null);
    }

    @Override
    public ConfigFile config(String name) {
        return loadConfig(name).file();
    }

    Engine.Config loadConfig(String name) {
        configs = configs != null ? configs : new HashMap<>();
        Engine.Config config = configs.get(name);
        if (config == null) {
            config = engine.configs.get(environment, name, null, false, freshness);
            if (configs.size() < MOST_KEPT && name.length() < LONGEST_KEPT) {
                configs.put(name, config);
            }
        }
        return config;
    }

    @Override
    public Settings settings() {
        return asked.settings;
    }

    @Override
    public Registrations registrations() {
        return engine.registrations;
    }

    @Override
    public Access access() {
        return environment.linkage.access();
    }

    @Override
    public Map<String, ? extends @Nullable Object> request(String group) {
        RequestVariables request = asked.request;
        if (request == null) {
            return Map.of();
        }
        if (requestGroups == null) {
            requestGroups = new HashMap<>();
        }
        return requestGroups.computeIfAbsent(group, request::read);
    }

    @Override
    public <T> @Nullable T attribute(Class<T> type) {
        return type.cast(asked.attributes.get(type));
    }

    @Override
    public Sources templates() {
        return environment.templates;
    }

    @Override
    public Translations translations() {
        return engine.translations();
    }

    @Override
    public CacheHost cacheHost() {
        return new RenderCache(this);
    }
}
