package io.github.smarty4j.internal.engine;

import io.github.smarty4j.Observer;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.cache.CacheKey;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.feature.cache.CacheHost;
import io.github.smarty4j.internal.feature.cache.OutputCache;
import io.github.smarty4j.internal.framework.VisitorKey;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Locator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The engine as caching sees it during one render. */
final class RenderCache implements CacheHost {
    private final RenderHost host;

    RenderCache(RenderHost host) {
        this.host = host;
    }

    @Override
    public OutputCache cache() {
        return host.engine.cache();
    }

    @Override
    public Settings settings() {
        return host.settings();
    }

    /** The names of nocache variables are no part of the key: a hit that assigns fewer must still find its page. */
    @Override
    public CacheKey key(String template, String cacheId, String variant) {
        Environment.Key key = host.environment.key;
        String theme = key.theme() == null ? "" : key.theme().name();
        Settings settings = host.settings();
        VisitorKey visitor = host.attribute(VisitorKey.class);
        return new CacheKey(
                template,
                cacheId,
                CacheHost.compileIds(key.compileId(), theme),
                String.join(
                        " ",
                        host.environment.variant(),
                        settings.get(Option.LOCALE).toLanguageTag(),
                        settings.get(Option.TIME_ZONE).getId(),
                        settings.get(Option.DEFAULT_DOMAIN),
                        visitor == null ? "" : visitor.variant(),
                        variant));
    }

    @Override
    public Set<String> nocacheNames() {
        return host.asked.nocacheNames;
    }

    @Override
    public Object belongings() {
        VisitorKey visitor = host.attribute(VisitorKey.class);
        return visitor == null ? "" : visitor.belongings();
    }

    @Override
    public void recording(boolean started) {
        host.compileForCache(started || host.environment.key.cachesPages());
    }

    @Override
    public @Nullable CompiledTemplate find(Locator locator, long fingerprint) {
        boolean usual = host.environment.key.cachesPages();
        CompiledTemplate unit = find(locator, usual);
        if (unit != null && unit.fingerprint() != fingerprint) {
            // A page of the other kind may have recorded it, with other sections.
            unit = find(locator, !usual);
        }
        return unit != null && unit.fingerprint() == fingerprint ? unit : null;
    }

    private @Nullable CompiledTemplate find(Locator locator, boolean forCache) {
        boolean before = host.compileForCache(forCache);
        try {
            return locate(locator);
        } catch (SmartyException gone) {
            // If the page still needs it, rendering the page reports this with its position.
            return null;
        } finally {
            host.compileForCache(before);
        }
    }

    private @Nullable CompiledTemplate locate(Locator locator) {
        if (locator.from() == null) {
            return locator.way() == Locator.Way.EVALUATED ? host.evaluated(locator.name()) : host.page(locator.name());
        }
        CompiledTemplate from = locate(locator.from());
        if (from == null) {
            return null;
        }
        if (locator.way() == Locator.Way.VERSION) {
            return from.parts == null ? null : from.parts.version(locator.name());
        }
        if (locator.way() == Locator.Way.IMPLIED_PARENT) {
            return from.origin().parent() == null ? null : host.impliedParent(from);
        }
        return host.template(locator.name(), from, locator.way() == Locator.Way.EXTENDED);
    }

    @Override
    public Document parse(CompiledTemplate unit) {
        return new TemplateCompiler(host.environment).read(unit.origin());
    }

    @Override
    public @Nullable Long configFingerprint(String name) {
        try {
            return host.loadConfig(name).fingerprint();
        } catch (SmartyException gone) {
            return null;
        }
    }

    @Override
    public void lookedUp(String template, boolean hit) {
        for (Observer observer : host.engine.observers) {
            observer.cacheLookup(template, hit);
        }
        if (host.asked.trace != null) {
            host.asked.trace.cached(template, hit);
        }
    }

    @Override
    public void missed() {
        host.freshness.missed();
    }
}
