package io.github.smarty4j.internal.engine;

import io.github.smarty4j.Extraction;
import io.github.smarty4j.Observer;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Template;
import io.github.smarty4j.Theme;
import io.github.smarty4j.Translations;
import io.github.smarty4j.cache.CacheSelection;
import io.github.smarty4j.cache.CacheStore;
import io.github.smarty4j.internal.feature.cache.OutputCache;
import io.github.smarty4j.internal.feature.gettext.Catalogues;
import io.github.smarty4j.internal.feature.gettext.Extractor;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.source.ConfigFile;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.source.Sources;
import io.github.smarty4j.internal.text.Fingerprint;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The engine behind {@link Smarty}. */
final class Engine implements Smarty {
    final Settings settings;
    final Registrations registrations;
    final Filters filters;
    final List<Observer> observers;
    final SourceCache<CompiledTemplate> templates;
    final SourceCache<Config> configs;

    private final Sources templateSources;
    private final Sources configSources;
    private final Environment.Key usualKey;
    private final Environment usual;
    private final BoundedCache<Environment.Key, Environment> environments;
    private final ClassLoader loader;
    private final Map<String, CacheStore> stores;
    private final AtomicReference<@Nullable OutputCache> cache = new AtomicReference<>();
    private final AtomicReference<@Nullable Catalogues> catalogues = new AtomicReference<>();

    /** A config file, and what tells its version. */
    record Config(ConfigFile file, long fingerprint) {}

    Engine(
            Settings settings,
            Registrations registrations,
            List<Observer> observers,
            Map<String, CacheStore> stores,
            ClassLoader loader) {
        this.observers = observers;
        this.stores = stores;
        this.settings = settings;
        this.registrations = registrations;
        this.loader = loader;
        this.filters = Filters.of(settings, registrations);
        this.templateSources = Sources.templates(settings, registrations, loader);
        this.configSources = Sources.configs(settings, registrations, loader);
        int capacity = settings.get(Option.MAX_COMPILED_TEMPLATES);
        if (!settings.isSet(Option.MAX_COMPILED_TEMPLATES)) {
            capacity = Math.min(
                    capacity, SourceCache.entriesIn(Runtime.getRuntime().maxMemory() / 3));
        }
        this.templates = new Templates(capacity, observers);
        this.configs = new Configs(capacity);
        this.environments = new BoundedCache<>(capacity);
        this.usualKey = Environment.Key.of(settings, null, filters, false);
        this.usual = new Environment(usualKey, settings, registrations, templateSources, configSources);
    }

    Environment environment(Settings wanted, @Nullable Theme theme, Filters active) {
        if (theme == null && filters.equals(active) && (settings.equals(wanted) || usualKey.suits(wanted))) {
            return usual;
        }
        return environment(Environment.Key.of(wanted, theme, active, false), wanted);
    }

    /** The environment of a render that sends its page as it goes. */
    Environment streaming(Settings wanted, @Nullable Theme theme, Filters active) {
        return environment(Environment.Key.of(wanted, theme, active, true), wanted);
    }

    /** The environment that differs only in whether its templates are compiled for cached pages. */
    Environment twin(Environment environment) {
        Environment.Key key = environment.key.twin();
        return key.equals(usualKey) ? usual : environment(key, environment.settings);
    }

    private Environment environment(Environment.Key key, Settings wanted) {
        Environment known = environments.get(key);
        return known != null
                ? known
                : environments.add(key, new Environment(key, wanted, registrations, templateSources, configSources), 1);
    }

    @Override
    public String fetch(String name, Map<String, ? extends @Nullable Object> variables) {
        return new RenderRequest(this, name, variables).fetch();
    }

    @Override
    public void display(String name, Map<String, ? extends @Nullable Object> variables, OutputStream out) {
        new RenderRequest(this, name, variables).display(out);
    }

    @Override
    public Template createTemplate(String name) {
        return new RenderRequest(this, name, Map.of());
    }

    @Override
    public @Nullable Object modify(String modifier, @Nullable Object value, @Nullable Object... args) {
        return new RenderRun(new RenderRequest(this, modifier, Map.of()))
                .inContext(context -> context.modify(modifier, value, args));
    }

    @Override
    public @Nullable Object call(String function, Map<String, ? extends @Nullable Object> params) {
        return new RenderRun(new RenderRequest(this, function, Map.of()))
                .inContext(context -> context.call(function, params));
    }

    @Override
    public boolean templateExists(String name) {
        return createTemplate(name).exists();
    }

    @Override
    public List<SmartyException> compileAll(String suffix) {
        List<SmartyException> errors = new ArrayList<>();
        List<CompiledTemplate> units = new ArrayList<>();
        Set<String> tags = new HashSet<>();
        Freshness freshness = new Freshness(settings);
        for (String name : usual.templates.list(suffix)) {
            try {
                CompiledTemplate unit = templates.get(usual, name, null, false, freshness);
                tags.addAll(unit.functionNames());
                if (!unit.lateTags().isEmpty()) {
                    units.add(unit);
                }
            } catch (SmartyException e) {
                errors.add(e);
            }
        }
        // Any template may include another, so a tag is known if one of them defines it.
        List<String> known = new ArrayList<>(tags);
        known.addAll(registrations.tagNames());
        for (CompiledTemplate unit : units) {
            for (CompiledTemplate.LateTag tag : unit.lateTags()) {
                if (!tags.contains(tag.name())) {
                    errors.add(unit.unknown(tag, known));
                }
            }
        }
        return errors;
    }

    @Override
    public void clearCompiledTemplates() {
        templates.clear();
        configs.clear();
        Catalogues loaded = catalogues.get();
        if (loaded != null) {
            loaded.clear();
        }
    }

    /** It is made on first use, so an application that caches nothing loads none of its classes. */
    OutputCache cache() {
        if (cache.get() == null) {
            cache.compareAndSet(null, new OutputCache(settings, stores, observers));
        }
        return Objects.requireNonNull(cache.get());
    }

    @Override
    public int clearCache(CacheSelection selection) {
        // Pages are kept under their template's own name, which the name that rendered them need not be.
        Origin origin = selection.template() == null ? null : templateSources.find(selection.template(), null, false);
        return cache().clear(origin == null ? selection : selection.withTemplate(origin.name()));
    }

    /** They are made on first use, so an application that translates nothing loads none of their classes. */
    @Override
    public Translations translations() {
        if (catalogues.get() == null) {
            catalogues.compareAndSet(null, new Catalogues(settings, loader));
        }
        return Objects.requireNonNull(catalogues.get());
    }

    @Override
    public Extraction extractMessages(String suffix) {
        return Extractor.extract(usual.templates, suffix, new TemplateCompiler(usual)::read, settings);
    }

    private static final class Templates extends SourceCache<CompiledTemplate> {
        private final List<Observer> observers;

        Templates(int capacity, List<Observer> observers) {
            super("template", capacity);
            this.observers = observers;
        }

        @Override
        boolean isOutdated(Environment environment, CompiledTemplate unit) {
            return !unit.lateTags.isEmpty() && new TemplateCompiler(environment).knowsMoreTags(unit);
        }

        @Override
        Sources sources(Environment environment) {
            return environment.templates;
        }

        @Override
        long footprint(CompiledTemplate unit) {
            return unit.footprint();
        }

        @Override
        void reportGrowth(CompiledTemplate unit, LongConsumer bytes) {
            if (unit.parts != null) {
                unit.parts.reportVersions(bytes);
            }
        }

        @Override
        CompiledTemplate make(Environment environment, Origin origin, String source) {
            List<Observer.Span> spans = new ArrayList<>();
            for (Observer observer : observers) {
                spans.add(0, observer.compiling(origin.name()));
            }
            Throwable failure = null;
            try {
                return new TemplateCompiler(environment, observers).compile(origin, source);
            } catch (RuntimeException | Error e) {
                failure = e;
                throw e;
            } finally {
                for (Observer.Span span : spans) {
                    span.end(failure);
                }
            }
        }
    }

    private static final class Configs extends SourceCache<Config> {
        Configs(int capacity) {
            super("config file", capacity);
        }

        @Override
        Sources sources(Environment environment) {
            return environment.configs;
        }

        @Override
        Config make(Environment environment, Origin origin, String source) {
            return new Config(ConfigFile.parse(origin.name(), source, environment.settings), Fingerprint.of(source));
        }
    }
}
