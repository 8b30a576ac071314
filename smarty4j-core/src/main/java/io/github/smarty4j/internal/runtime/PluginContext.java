package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Translations;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.bind.plugin.Writers;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.runtime.output.Transcoder;
import io.github.smarty4j.internal.runtime.scope.Deferred;
import io.github.smarty4j.internal.runtime.scope.Reach;
import io.github.smarty4j.internal.runtime.scope.VariableScope;
import io.github.smarty4j.internal.source.Sources;
import io.github.smarty4j.internal.text.HtmlSpecials;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.plugin.OuterScope;
import io.github.smarty4j.value.Markup;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The render as plugins see it. */
final class PluginContext implements BuiltInContext, Writers {
    private final Render render;

    PluginContext(Render render) {
        this.render = render;
    }

    @Override
    public @Nullable Object get(String name) {
        return render.variables.computed("", name).get();
    }

    @Override
    public void assign(String name, @Nullable Object value) {
        render.variables.assign(render.variables.computed("", name), Deferred.of(value));
    }

    @Override
    public void assign(String name, @Nullable Object value, OuterScope scope) {
        Reach reach = switch (scope) {
            case PARENT -> Reach.PARENT;
            case ROOT -> Reach.ROOT;
            case GLOBAL -> Reach.GLOBAL;
        };
        render.variables.assign(render.variables.computed("", name), Deferred.of(value), reach);
    }

    @Override
    public Set<String> variableNames() {
        Set<String> names = render.variables.visible("").keySet();
        render.budget.work(names.size());
        return Collections.unmodifiableSet(names);
    }

    @Override
    public Markup renderWithoutLocals(String template, Map<String, ? extends @Nullable Object> variables) {
        VariableScope caller = render.variables.level;
        try {
            render.variables.enterWithoutLocals();
            return render(template, variables);
        } finally {
            render.variables.leaveTo(caller);
        }
    }

    @Override
    public Markup render(String template, Map<String, ? extends @Nullable Object> variables) {
        Render.Snapshot before = render.snapshot();
        int mark = render.out.hold();
        try {
            render.inheritance = null;
            Parts parts = running().parts;
            render.place = parts == null ? null : parts.markup();
            Includes.include(render, render.host.template(template, running(), false), variables);
            Markup withHoles = render.listener == null ? null : render.listener.rendered(mark);
            return withHoles != null ? withHoles : Markup.of(render.take(mark));
        } finally {
            before.restore();
        }
    }

    @Override
    public @Nullable Object modify(String modifier, @Nullable Object value, @Nullable Object... args) {
        Registrations registered = render.host.registrations();
        Plugin plugin = registered.builtInModifier(modifier);
        plugin = plugin != null ? plugin : registered.modifier(modifier);
        if (plugin == null) {
            throw new SmartyException(
                    "unknown modifier '" + modifier + "'" + Spelling.hint(modifier, registered.modifierNames()));
        }
        List<@Nullable Object> all = new ArrayList<>(args.length + 1);
        all.add(value);
        Collections.addAll(all, args);
        return call(plugin, all, Map.of());
    }

    @Override
    public @Nullable Object call(String function, Map<String, ? extends @Nullable Object> params) {
        Registrations registered = render.host.registrations();
        Plugin plugin = registered.builtInFunction(function);
        plugin = plugin != null ? plugin : registered.function(function);
        if (plugin == null) {
            throw new SmartyException(
                    "unknown tag '" + function + "'" + Spelling.hint(function, registered.tagNames()));
        }
        return call(plugin, List.of(), new LinkedHashMap<>(params));
    }

    private @Nullable Object call(
            Plugin plugin, List<@Nullable Object> positional, Map<String, @Nullable Object> named) {
        render.budget.step();
        if (!plugin.cacheable()) {
            render.usingLive("a plugin calls one that is not cacheable");
        }
        return plugin.call(positional, named, this, null);
    }

    @Override
    public @Nullable Object text(Function<Object, @Nullable Object> call) {
        TextSink sink = render.out.collectedText(this);
        return CollectedText.end(call.apply(sink), sink);
    }

    @Override
    public Markup markup(Function<Object, @Nullable Object> call) {
        int mark = render.out.hold();
        try {
            Object unused = call.apply(render.html());
            return render.takeMarkup(mark);
        } finally {
            render.out.rewind(mark);
            render.out.letGo();
        }
    }

    @Override
    public <T> T state(Class<T> type, Supplier<? extends T> initial) {
        if (render.states == null) {
            render.states = new HashMap<>();
        }
        Map<Class<?>, Object> states = render.states;
        Object state = states.get(type);
        if (state == null) {
            state = initial.get();
            states.put(type, state);
        }
        return type.cast(state);
    }

    @Override
    public <T> @Nullable T attribute(Class<T> type) {
        return render.host.attribute(type);
    }

    @Override
    public Settings settings() {
        return render.host.settings();
    }

    @Override
    public Sources templates() {
        return render.host.templates();
    }

    @Override
    public Translations translations() {
        return render.host.translations();
    }

    @Override
    public Render currentRender() {
        return render;
    }

    @Override
    public void echo(String text) {
        Frame frame = Frame.of(render.variables.level);
        if (frame != null ? frame.escapes() : settings().get(Option.ESCAPE_HTML)) {
            render.out.html(text);
        } else {
            render.out.raw(text);
        }
    }

    @Override
    public Locale locale() {
        return settings().get(Option.LOCALE);
    }

    @Override
    public ZoneId timeZone() {
        return settings().get(Option.TIME_ZONE);
    }

    @Override
    public String templateName() {
        return running().origin().name();
    }

    private CompiledTemplate running() {
        Frame frame = Frame.of(render.variables.level);
        return frame != null ? frame.unit : Objects.requireNonNull(render.page);
    }

    @Override
    public String escape(@Nullable Object value) {
        if (value instanceof String text && text.length() < Transcoder.PIECE && HtmlSpecials.isPlain(text)) {
            render.budget.reserve(text.length());
            return text;
        }
        int mark = render.out.mark();
        render.out.html(value);
        return render.take(mark);
    }

    @Override
    public @Nullable Object property(@Nullable Object target, String name) {
        return render.host.access().index(target, name, false);
    }

    @Override
    public Map<String, @Nullable Object> properties(Object object) {
        return render.host.access().properties(object);
    }

    @Override
    public void reserve(long bytes) {
        render.budget.reserve(bytes);
    }

    @Override
    public void work(long steps) {
        render.budget.work(steps);
    }
}
