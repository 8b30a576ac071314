package io.github.smarty4j.internal.engine;

import io.github.smarty4j.Page;
import io.github.smarty4j.RequestVariables;
import io.github.smarty4j.Template;
import io.github.smarty4j.Theme;
import io.github.smarty4j.internal.feature.cache.CachedPage;
import io.github.smarty4j.internal.feature.cache.Replay;
import io.github.smarty4j.internal.feature.debug.Console;
import io.github.smarty4j.internal.feature.debug.Trace;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.php.CurrentRender;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.text.Fingerprint;
import io.github.smarty4j.plugin.OutputFilter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The {@link Template} that collects one render's settings, and then runs it. */
final class Rendering implements Template {
    /** A longer name, such as a {@code string:} template, stands in a cache key as its digest. */
    private static final int LONGEST_NAME = 200;

    Settings settings;

    @Nullable
    RequestVariables request;

    Map<Class<?>, Object> attributes = Map.of();
    Set<String> nocacheNames = Set.of();

    @Nullable
    Trace trace;

    private final Engine engine;
    private final String name;
    private Filters filters;
    private Map<String, ? extends @Nullable Object> model;
    private @Nullable Map<String, @Nullable Object> ownModel;
    private @Nullable Theme theme;
    private @Nullable String block;
    private @Nullable String layout;

    /** The page that {@link #isCached} found. */
    private @Nullable CachedPage checked;

    Rendering(Engine engine, String name, Map<String, ? extends @Nullable Object> model) {
        this.engine = engine;
        this.name = Objects.requireNonNull(name, "name");
        this.model = Objects.requireNonNull(model, "variables");
        this.settings = engine.settings;
        this.filters = engine.filters;
    }

    private Map<String, @Nullable Object> ownModel() {
        if (ownModel == null) {
            ownModel = new HashMap<>(model);
            model = ownModel;
        }
        return ownModel;
    }

    @Override
    public Template assign(String variable, @Nullable Object value) {
        ownModel().put(variable, value);
        return this;
    }

    @Override
    public Template assign(Map<String, ? extends @Nullable Object> variables) {
        ownModel().putAll(variables);
        return this;
    }

    @Override
    public Template assignNocache(String variable, @Nullable Object value) {
        nocacheNames = new TreeSet<>(nocacheNames);
        nocacheNames.add(variable);
        return assign(variable, value);
    }

    @Override
    public Template option(String option, @Nullable Object value) {
        settings = settings.forRender(option, value);
        return this;
    }

    @Override
    public Object option(String option) {
        return settings.get(Option.named(option));
    }

    @Override
    public Template theme(Theme chosen) {
        theme = chosen;
        return this;
    }

    @Override
    public Template filter(String filter, boolean on) {
        filters = filters.with(filter, on);
        return this;
    }

    @Override
    public Template block(String wanted) {
        block = wanted;
        return this;
    }

    @Override
    public Template layout(String wrapper) {
        layout = wrapper;
        return this;
    }

    @Override
    public Template request(RequestVariables variables) {
        request = variables;
        return this;
    }

    @Override
    public <T> Template attribute(Class<T> type, T value) {
        if (attributes.isEmpty()) {
            attributes = new HashMap<>();
        }
        attributes.put(type, value);
        return this;
    }

    @Override
    public boolean exists() {
        return engine.templates.exists(engine.environment(settings, theme, filters), name, new Freshness(settings));
    }

    @Override
    public boolean isCached() {
        if (!CachedPage.isWanted(settings)) {
            return false;
        }
        RenderHost host = host();
        CachedPage page = cachedPage(host, host.page(name));
        checked = page.isCached() ? page : null;
        return checked != null;
    }

    @Override
    public String fetch() {
        try (RenderedPage page = render(true)) {
            return page.text();
        }
    }

    @Override
    public void display(OutputStream out) {
        try (RenderedPage page = render(false)) {
            page.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Page render() {
        return render(false);
    }

    private RenderHost host() {
        return new RenderHost(engine, engine.environment(settings, theme, filters), this);
    }

    private RenderedPage render(boolean asText) {
        RenderHost host = host();
        Render render = new Render(host, model);
        CurrentRender outer = CurrentRender.swap(
                new CurrentRender(render.context, host.access().adapters()));
        try {
            boolean wrapped = layout != null && block == null;
            boolean filtered = !filters.output().isEmpty();
            boolean console = !asText && block == null && Console.isWanted(host);
            CompiledTemplate unit = host.page(name);
            trace = console || host.environment.hasDebugTag ? new Trace(render) : null;
            render.listener = trace;
            Replay replay = null;
            if (host.environment.key.cachesPages()) {
                replay = throughCache(host, render, unit, asText || wrapped || filtered || console);
            } else {
                run(render, unit);
            }
            // A layout and output filters see the page with its holes filled, so they run on each render.
            if (layout != null && wrapped) {
                render.wrap(host.page(layout));
            }
            if (filtered) {
                filter(render);
            }
            if (console && trace != null) {
                Console.append(render, trace);
            }
            render.out.checkLimit();
            return new RenderedPage(render, replay);
        } catch (RuntimeException e) {
            render.close();
            throw e;
        } finally {
            CurrentRender.swap(outer);
        }
    }

    private void run(Render render, CompiledTemplate unit) {
        if (block != null) {
            render.block(unit, block);
        } else {
            render.page(unit);
        }
    }

    private @Nullable Replay throughCache(RenderHost host, Render render, CompiledTemplate unit, boolean whole) {
        CachedPage page = cachedPage(host, unit);
        page.inherit(checked);
        checked = null;
        render.page = unit;
        return page.render(render, () -> run(render, host.pageAfresh(name)), whole, layout != null && block == null);
    }

    private CachedPage cachedPage(RenderHost host, CompiledTemplate unit) {
        String variant = name.length() > LONGEST_NAME ? Long.toHexString(Fingerprint.of(name)) : name;
        return new CachedPage(
                new RenderCache(host),
                unit.origin().name(),
                block != null ? variant + " :: " + block : layout != null ? variant + " in a layout" : variant);
    }

    private void filter(Render render) {
        String page = render.out.take(0);
        for (OutputFilter filter : filters.output()) {
            page = filter.filter(page, render.context);
        }
        render.out.raw(page);
    }
}
