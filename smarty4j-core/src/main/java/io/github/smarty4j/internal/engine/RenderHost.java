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
import io.github.smarty4j.internal.runtime.Recorder;
import io.github.smarty4j.internal.source.ConfigFile;
import io.github.smarty4j.internal.source.Sources;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The engine as one running render sees it. */
final class RenderHost implements Host {
    final Engine engine;
    final Environment environment;
    final Rendering rendering;
    final Freshness freshness;
    private @Nullable Map<String, Map<String, ? extends @Nullable Object>> requestGroups;

    /** Where templates are found: the environment, or for a while its twin. */
    private Environment compiledIn;

    private @Nullable Environment twin;

    RenderHost(Engine engine, Environment environment, Rendering rendering) {
        this.compiledIn = environment;
        this.engine = engine;
        this.environment = environment;
        this.rendering = rendering;
        this.freshness = new Freshness(rendering.settings);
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
        return engine.templates.get(compiledIn, name, null, false, freshness).foundBy(Locator.Way.INCLUDED, name, null);
    }

    @Override
    public CompiledTemplate template(String name, CompiledTemplate from, boolean extending) {
        if (!Sources.dependsOnCaller(name, from.origin(), extending)) {
            return page(name);
        }
        CompiledTemplate unit = engine.templates.get(compiledIn, name, from.origin(), extending, freshness);
        return unit.foundBy(extending ? Locator.Way.EXTENDED : Locator.Way.INCLUDED, name, from);
    }

    @Override
    public CompiledTemplate impliedParent(CompiledTemplate child) {
        return engine.templates
                .get(compiledIn, Objects.requireNonNull(child.origin().parent()), freshness)
                .foundBy(Locator.Way.IMPLIED_PARENT, "", child);
    }

    @Override
    public CompiledTemplate evaluated(String source) {
        return engine.templates
                .get(compiledIn, environment.templates.evaluated(source), freshness)
                .foundBy(Locator.Way.EVALUATED, source, null);
    }

    @Override
    public ConfigFile config(String name, @Nullable Recorder recorder) {
        Engine.Config config = config(name);
        if (recorder != null) {
            recorder.loaded(name, config.fingerprint());
        }
        return config.file();
    }

    Engine.Config config(String name) {
        return engine.configs.get(environment, name, null, false, freshness);
    }

    @Override
    public Settings settings() {
        return rendering.settings;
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
        RequestVariables request = rendering.request;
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
        if (type == CacheHost.class) {
            return type.cast(new RenderCache(this));
        }
        if (type == Translations.class) {
            return type.cast(engine.translations());
        }
        return type.cast(
                type == Settings.class
                        ? settings()
                        : type == Sources.class ? environment.templates : rendering.attributes.get(type));
    }
}
