package io.github.smarty4j.internal.engine;

import io.github.smarty4j.RequestVariables;
import io.github.smarty4j.Template;
import io.github.smarty4j.Theme;
import io.github.smarty4j.internal.builtin.Filters;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.runtime.Render;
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
    Settings settings;
    @Nullable RequestVariables request;
    Map<Class<?>, Object> attributes = Map.of();

    private final Engine engine;
    private final String name;
    private Filters filters;
    private Map<String, ? extends @Nullable Object> model;
    private @Nullable Map<String, @Nullable Object> ownModel;
    private Set<String> nocacheNames = Set.of();
    private @Nullable Theme theme;
    private @Nullable String block;
    private @Nullable String layout;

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
    public String fetch() {
        RenderHost host = host();
        try (Render render = new Render(host, model)) {
            run(host, render);
            return render.out.take(0);
        }
    }

    @Override
    public void display(OutputStream out) {
        RenderHost host = host();
        try (Render render = new Render(host, model)) {
            run(host, render);
            render.out.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private RenderHost host() {
        return new RenderHost(engine, engine.environment(settings, theme, filters), this);
    }

    private void run(RenderHost host, Render render) {
        if (block != null) {
            render.block(host.page(name), block);
        } else {
            render.page(host.page(name));
            if (layout != null) {
                render.wrap(host.page(layout));
            }
        }
        if (!filters.output().isEmpty()) {
            String page = render.out.take(0);
            for (OutputFilter filter : filters.output()) {
                page = filter.filter(page, render.context);
            }
            render.out.raw(page);
            render.out.checkLimit();
        }
    }
}
