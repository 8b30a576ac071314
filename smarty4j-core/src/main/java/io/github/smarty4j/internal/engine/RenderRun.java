package io.github.smarty4j.internal.engine;

import io.github.smarty4j.Caching;
import io.github.smarty4j.internal.feature.cache.CachedPage;
import io.github.smarty4j.internal.feature.cache.Replay;
import io.github.smarty4j.internal.feature.debug.Console;
import io.github.smarty4j.internal.feature.debug.Trace;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.php.CurrentRender;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.StreamedLayout;
import io.github.smarty4j.internal.runtime.output.Outlet;
import io.github.smarty4j.internal.runtime.scope.OpenStreams;
import io.github.smarty4j.internal.text.Fingerprint;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.OutputFilter;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs what a {@link RenderRequest} asks for: through the cache or streamed, and then the layout, the filters and the console. */
final class RenderRun {
    /** A longer name, such as a {@code string:} template, stands in a cache key as its digest. */
    private static final int LONGEST_NAME = 200;

    private final RenderRequest asked;

    RenderRun(RenderRequest asked) {
        this.asked = asked;
    }

    boolean isCached() {
        if (mustRun() || !CachedPage.isWanted(asked.settings)) {
            return false;
        }
        RenderHost host = host();
        CachedPage page = cachedPage(host, host.page(asked.name));
        asked.checked = page.isCached() ? page : null;
        return asked.checked != null;
    }

    RenderHost host() {
        return new RenderHost(
                asked.engine, asked.engine.environment(asked.settings, asked.theme, asked.filters), asked);
    }

    /** Renders, and returns all of the page that has not been sent to {@code out} on the way. */
    RenderedPage render(boolean asText, @Nullable OutputStream out) {
        if (mustRun()) {
            asked.option("caching", Caching.OFF);
        }
        RenderHost host = host();
        boolean console = !asText && isWhole() && Console.isWanted(host);
        if (asText || !asked.settings.get(Option.STREAMING)) {
            return render(new Render(host, asked.model), host, asText, console);
        }
        String obstacle = obstacle(console, out);
        boolean streams = out != null && obstacle == null;
        if (streams) {
            host = new RenderHost(
                    asked.engine, asked.engine.streaming(asked.settings, asked.theme, asked.filters), asked);
        } else if (obstacle != null) {
            Outlet.explain(asked.name, obstacle);
        }
        Render render = new Render(host, asked.model);
        Outlet outlet = out != null && streams ? new Outlet(out, asked.name, render.budget) : null;
        render.out.outlet = outlet;
        try (OpenStreams open = new OpenStreams(render.variables, asked.model)) {
            asked.fragments.forEach(fragment -> open.addAll(fragment.arguments()));
            render.variables.streams = open;
            return render(render, host, false, console);
        } catch (RuntimeException e) {
            throw outlet == null ? e : outlet.cause(e);
        }
    }

    /** The arguments of fragments are in no cache key, and a cached page assigns nothing. */
    private boolean mustRun() {
        return !asked.fragments.isEmpty() || asked.collected != null;
    }

    /** Hands plugins' context to the application, in a render that runs no template. */
    @Nullable
    Object inContext(Function<Context, @Nullable Object> work) {
        RenderHost host = host();
        try (Render render = new Render(host, asked.model)) {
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
        return asked.block == null && asked.fragments.isEmpty();
    }

    /** Says what needs the whole page before any of it is sent, or returns null. */
    private @Nullable String obstacle(boolean console, @Nullable OutputStream out) {
        if (!asked.filters.output().isEmpty()) {
            return "an output filter needs the whole page";
        }
        if (CachedPage.isWanted(asked.settings)) {
            return "the page cache needs the whole page";
        }
        if (asked.collected != null) {
            return "its variables are collected";
        }
        if (asked.block != null) {
            return "its block '" + asked.block
                    + "' is cut out of the page; a fragment that stands alone would be streamed";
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
            boolean wrapped = asked.layout != null && isWhole();
            boolean filtered = !asked.filters.output().isEmpty();
            CompiledTemplate unit = host.page(asked.name);
            render.pagePlace = unit.parts == null ? null : unit.parts.page();
            asked.trace = console || host.environment.hasDebugTag ? new Trace(render) : null;
            render.listener = asked.trace;
            render.assigned = asked.collected == null ? null : new LinkedHashMap<>();
            Replay replay = null;
            if (host.environment.key.cachesPages()) {
                replay = throughCache(host, render, unit, asText || wrapped || filtered || console);
            } else if (asked.layout != null && wrapped && render.out.outlet != null) {
                StreamedLayout.run(render, unit, host.page(asked.layout));
                wrapped = false;
            } else {
                run(render, unit);
            }
            if (asked.collected != null && render.assigned != null) {
                asked.collected.putAll(render.assigned);
                render.assigned = null;
            }
            // A layout and output filters see the page with its holes filled, so they run on each render.
            if (asked.layout != null && wrapped) {
                render.wrap(host.page(asked.layout));
            }
            if (filtered) {
                filter(render);
            }
            if (console && asked.trace != null) {
                Console.append(render, asked.trace);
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
        if (asked.block != null) {
            render.block(unit, asked.block);
        } else if (!asked.fragments.isEmpty()) {
            render.blocksAlone(unit, asked.fragments);
        } else {
            render.page(unit);
        }
    }

    private @Nullable Replay throughCache(RenderHost host, Render render, CompiledTemplate unit, boolean whole) {
        CachedPage page = cachedPage(host, unit);
        page.inherit(asked.checked);
        asked.checked = null;
        render.page = unit;
        return page.render(
                render,
                () -> run(render, host.pageAfresh(asked.name)),
                whole,
                asked.layout != null && asked.block == null);
    }

    private CachedPage cachedPage(RenderHost host, CompiledTemplate unit) {
        String variant = asked.name.length() > LONGEST_NAME ? Long.toHexString(Fingerprint.of(asked.name)) : asked.name;
        return new CachedPage(
                new RenderCache(host),
                unit.origin().name(),
                asked.block != null
                        ? variant + " :: " + asked.block
                        : asked.layout != null ? variant + " in a layout" : variant);
    }

    private void filter(Render render) {
        String page = render.out.take(0);
        for (OutputFilter filter : asked.filters.output()) {
            page = filter.filter(page, render.context);
        }
        render.out.raw(page);
    }
}
