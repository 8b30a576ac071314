package io.github.smarty4j.internal.engine;

import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.Theme;
import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.bind.policy.Permissions;
import io.github.smarty4j.internal.compiler.emit.Linkage;
import io.github.smarty4j.internal.feature.cache.CachedPage;
import io.github.smarty4j.internal.options.Escapes;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.runtime.limits.Budget;
import io.github.smarty4j.internal.source.Sources;
import io.github.smarty4j.internal.text.Fingerprint;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * All that decides where a render's templates are found and what they compile to. Renders share code only within one
 * environment, so nothing compiled for one tenant or policy is used for another.
 */
final class Environment extends BoundedCache.Resident {
    private static final AtomicLong IDS = new AtomicLong();

    final long id = IDS.incrementAndGet();

    /** Those of the render that first needed it. Only what is in its {@link Key}, or fixed for the engine, may be read. */
    final Settings settings;

    final Sources templates;
    final Sources configs;
    final Filters filters;
    final Linkage linkage;
    final Key key;

    /** Set once a template with {@code {debug}} has been compiled. From then on renders note what they run. */
    volatile boolean hasDebugTag;

    private @Nullable String variant;

    /** What tells environments apart. */
    record Key(
            @Nullable Theme theme,
            String compileId,
            @Nullable SecurityPolicy policy,
            Filters filters,
            boolean countSteps,
            boolean cachesPages,
            boolean streams,
            Escapes escapes,
            long maxSourceBytes,
            int maxNestingDepth) {
        static Key of(Settings settings, @Nullable Theme theme, Filters filters, boolean streams) {
            return new Key(
                    theme,
                    settings.get(Option.COMPILE_ID),
                    settings.policy(),
                    filters,
                    Budget.countsSteps(settings),
                    CachedPage.isWanted(settings),
                    streams,
                    Escapes.of(settings),
                    settings.get(Option.MAX_SOURCE_BYTES),
                    settings.get(Option.MAX_NESTING_DEPTH));
        }

        Key twin() {
            return new Key(
                    theme,
                    compileId,
                    policy,
                    filters,
                    countSteps,
                    !cachesPages,
                    streams,
                    escapes,
                    maxSourceBytes,
                    maxNestingDepth);
        }

        /** Tells whether a render with these settings and no theme or filters of its own belongs here. */
        boolean suits(Settings settings) {
            return Objects.equals(policy, settings.policy())
                    && compileId.equals(settings.get(Option.COMPILE_ID))
                    && escapes.suits(settings)
                    && countSteps == Budget.countsSteps(settings)
                    && cachesPages == CachedPage.isWanted(settings)
                    && maxSourceBytes == settings.get(Option.MAX_SOURCE_BYTES)
                    && maxNestingDepth == settings.get(Option.MAX_NESTING_DEPTH);
        }
    }

    Environment(Key key, Settings settings, Registrations registrations, Sources templates, Sources configs) {
        this.key = key;
        this.settings = settings;
        this.templates = widen(templates, key);
        this.configs = widen(configs, key);
        this.filters = key.filters();
        this.linkage = new Linkage(
                registrations,
                Access.of(key.policy(), settings.get(Option.STRICT_VARIABLES), registrations.adapters()),
                settings,
                key.countSteps(),
                key.streams());
    }

    /** Tells the cached pages of this environment from those of any other, in every process. */
    String variant() {
        if (variant == null) {
            variant = Long.toHexString(Fingerprint.of(key.theme() + "\n" + key.policy() + "\n" + filters + "\n"
                    + key.escapes().key() + settings.get(Option.DEFAULT_MODIFIERS)
                    + (key.streams() ? "\nstreamed" : "")));
        }
        return variant;
    }

    private static Sources widen(Sources shared, Key key) {
        Sources themed = key.theme() == null ? shared : shared.withTheme(key.theme());
        List<String> secureDirs = Permissions.of(key.policy()).secureDirs();
        return secureDirs.isEmpty() ? themed : themed.withReadable(secureDirs);
    }
}
