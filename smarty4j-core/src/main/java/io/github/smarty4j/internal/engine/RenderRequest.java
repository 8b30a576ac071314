package io.github.smarty4j.internal.engine;

import io.github.smarty4j.Page;
import io.github.smarty4j.RequestVariables;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Template;
import io.github.smarty4j.Theme;
import io.github.smarty4j.internal.feature.cache.CachedPage;
import io.github.smarty4j.internal.feature.debug.Trace;
import io.github.smarty4j.internal.framework.PageModel;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.runtime.DeclaredModels;
import io.github.smarty4j.internal.runtime.LoneBlock;
import io.github.smarty4j.internal.text.SingleByteStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The {@link Template} that collects one render's settings, for a {@link RenderRun}. */
final class RenderRequest implements Template, PageModel {
    Settings settings;

    @Nullable
    RequestVariables request;

    Map<Class<?>, Object> attributes = Map.of();
    Set<String> nocacheNames = Set.of();

    @Nullable
    Trace trace;

    final Engine engine;
    final String name;
    Filters filters;
    Map<String, ? extends @Nullable Object> model;
    private @Nullable Map<String, @Nullable Object> ownModel;

    @Nullable
    Theme theme;

    @Nullable
    String block;

    List<LoneBlock> fragments = List.of();

    @Nullable
    String layout;

    @Nullable
    Map<String, @Nullable Object> collected;

    /** The page that {@link #isCached} found. */
    @Nullable
    CachedPage checked;

    RenderRequest(Engine engine, String name, Map<String, ? extends @Nullable Object> model) {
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
            RenderHost host = new RenderRun(this).host();
            return DeclaredModels.includes(host, host.page(name), type);
        } catch (SmartyException e) {
            // The render fails in the same way, where the failure is expected.
            return false;
        }
    }

    @Override
    public boolean isCached() {
        return new RenderRun(this).isCached();
    }

    @Override
    public String fetch() {
        try (RenderedPage page = new RenderRun(this).render(true, null)) {
            return page.text();
        }
    }

    @Override
    public void display(OutputStream out) {
        Charset charset = settings.get(Option.OUTPUT_CHARSET);
        OutputStream target = charset.equals(StandardCharsets.UTF_8) ? out : new SingleByteStream(out, charset);
        try (RenderedPage page = new RenderRun(this).render(false, target)) {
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
        Page page = new RenderRun(this).render(false, null);
        return charset.equals(StandardCharsets.UTF_8) ? page : new ConvertedPage(page, charset);
    }
}
