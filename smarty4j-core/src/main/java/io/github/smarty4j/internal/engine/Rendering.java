package io.github.smarty4j.internal.engine;

import io.github.smarty4j.Caching;
import io.github.smarty4j.Page;
import io.github.smarty4j.RequestVariables;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Template;
import io.github.smarty4j.Theme;
import io.github.smarty4j.internal.feature.cache.CachedPage;
import io.github.smarty4j.internal.feature.cache.Replay;
import io.github.smarty4j.internal.feature.debug.Console;
import io.github.smarty4j.internal.feature.debug.Trace;
import io.github.smarty4j.internal.framework.PageModel;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.php.CurrentRender;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.DeclaredModels;
import io.github.smarty4j.internal.runtime.LoneBlock;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.StreamedLayout;
import io.github.smarty4j.internal.runtime.output.Outlet;
import io.github.smarty4j.internal.runtime.scope.OpenStreams;
import io.github.smarty4j.internal.text.Fingerprint;
import io.github.smarty4j.internal.text.SingleByteStream;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.OutputFilter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@link Template} that collects one render's settings, and then runs it. */
final class Rendering implements Template, PageModel {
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
    private List<LoneBlock> fragments = List.of();
    private @Nullable String layout;
    private @Nullable Map<String, @Nullable Object> collected;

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
    public Template model(Object page) {
        return assign(PageModel.variables(page));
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
        fragments = List.of();
        return this;
    }

    @Override
    public Template fragment(String wanted, Map<String, ? extends @Nullable Object> arguments) {
        fragments = new ArrayList<>(fragments);
        fragments.add(new LoneBlock(Objects.requireNonNull(wanted, "name"), arguments));
        block = null;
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
    public Template collectVariables(Map<String, @Nullable Object> assigned) {
        collected = Objects.requireNonNull(assigned, "assigned");
        return this;
    }

    @Override
    public boolean exists() {
        return engine.templates.exists(engine.environment(settings, theme, filters), name, new Freshness(settings));
    }

    @Override
    public boolean declaresModel(Class<?> type) {
        try {
            RenderHost host = host();
            return DeclaredModels.includes(host, host.page(name), type);
        } catch (SmartyException e) {
            // The render fails in the same way, where the failure is expected.
            return false;
        }
    }

    @Override
    public boolean isCached() {
        if (mustRun() || !CachedPage.isWanted(settings)) {
            return false;
        }
        RenderHost host = host();
        CachedPage page = cachedPage(host, host.page(name));
        checked = page.isCached() ? page : null;
        return checked != null;
    }

    @Override
    public String fetch() {
        try (RenderedPage page = render(true, null)) {
            return page.text();
        }
    }

    @Override
    public void display(OutputStream out) {
        Charset charset = settings.get(Option.OUTPUT_CHARSET);
        OutputStream target = charset.equals(StandardCharsets.UTF_8) ? out : new SingleByteStream(out, charset);
        try (RenderedPage page = render(false, target)) {
            page.writeTo(target);
            if (target instanceof SingleByteStream converting) {
                converting.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Page render() {
        Charset charset = settings.get(Option.OUTPUT_CHARSET);
        Page page = render(false, null);
        return charset.equals(StandardCharsets.UTF_8) ? page : new ConvertedPage(page, charset);
    }

    private RenderHost host() {
        return new RenderHost(engine, engine.environment(settings, theme, filters), this);
    }

    /** Renders, and returns all of the page that has not been sent to {@code out} on the way. */
    private RenderedPage render(boolean asText, @Nullable OutputStream out) {
        if (mustRun()) {
            option("caching", Caching.OFF);
        }
        RenderHost host = host();
        boolean console = !asText && isWhole() && Console.isWanted(host);
        if (asText || !settings.get(Option.STREAMING)) {
            return render(new Render(host, model), host, asText, console);
        }
        String obstacle = obstacle(console, out);
        boolean streams = out != null && obstacle == null;
        if (streams) {
            host = new RenderHost(engine, engine.streaming(settings, theme, filters), this);
        } else if (obstacle != null) {
            Outlet.explain(name, obstacle);
        }
        Render render = new Render(host, model);
        Outlet outlet = out != null && streams ? new Outlet(out, name, render.budget) : null;
        render.out.outlet = outlet;
        try (OpenStreams open = new OpenStreams(render.variables, model)) {
            fragments.forEach(fragment -> open.addAll(fragment.arguments()));
            render.variables.streams = open;
            return render(render, host, false, console);
        } catch (RuntimeException e) {
            throw outlet == null ? e : outlet.cause(e);
        }
    }

    /** The arguments of fragments are in no cache key, and a cached page assigns nothing. */
    private boolean mustRun() {
        return !fragments.isEmpty() || collected != null;
    }

    /** Hands plugins' context to the application, in a render that runs no template. */
    @Nullable
    Object inContext(Function<Context, @Nullable Object> work) {
        RenderHost host = host();
        try (Render render = new Render(host, model)) {
            render.page = host.evaluated("");
            CurrentRender outer = CurrentRender.swap(
                    new CurrentRender(render.context, host.access().adapters()));
            try {
                return work.apply(render.context);
            } finally {
                CurrentRender.swap(outer);
            }
        }
    }

    private boolean isWhole() {
        return block == null && fragments.isEmpty();
    }

    /** Says what needs the whole page before any of it is sent, or returns null. */
    private @Nullable String obstacle(boolean console, @Nullable OutputStream out) {
        if (!filters.output().isEmpty()) {
            return "an output filter needs the whole page";
        }
        if (CachedPage.isWanted(settings)) {
            return "the page cache needs the whole page";
        }
        if (collected != null) {
            return "its variables are collected";
        }
        if (block != null) {
            return "its block '" + block + "' is cut out of the page; a fragment that stands alone would be streamed";
        }
        if (console) {
            return "the debug console needs the whole page";
        }
        return out == null ? "its caller asked for the finished page, as for one of several views in a response" : null;
    }

    private RenderedPage render(Render render, RenderHost host, boolean asText, boolean console) {
        CurrentRender outer = CurrentRender.swap(
                new CurrentRender(render.context, host.access().adapters()));
        try {
            boolean wrapped = layout != null && isWhole();
            boolean filtered = !filters.output().isEmpty();
            CompiledTemplate unit = host.page(name);
            render.pagePlace = unit.parts == null ? null : unit.parts.page();
            trace = console || host.environment.hasDebugTag ? new Trace(render) : null;
            render.listener = trace;
            render.assigned = collected == null ? null : new LinkedHashMap<>();
            Replay replay = null;
            if (host.environment.key.cachesPages()) {
                replay = throughCache(host, render, unit, asText || wrapped || filtered || console);
            } else if (layout != null && wrapped && render.out.outlet != null) {
                StreamedLayout.run(render, unit, host.page(layout));
                wrapped = false;
            } else {
                run(render, unit);
            }
            if (collected != null && render.assigned != null) {
                collected.putAll(render.assigned);
                render.assigned = null;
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
        } else if (!fragments.isEmpty()) {
            render.blocksAlone(unit, fragments);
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
