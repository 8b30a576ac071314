package io.github.smarty4j.internal.runtime.site;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.php.CurrentRender;
import io.github.smarty4j.internal.php.Elements;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.scope.Assignments;
import io.github.smarty4j.internal.runtime.scope.Reach;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.scope.VariableScope;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.internal.source.ConfigFile;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what lies outside a template's variables: {@code $smarty.*}, config files and what the application registered. */
public final class Lookups {
    /** Holds {@code $smarty.template} for code that runs apart from the include that led to it. */
    public static final String TEMPLATE_NAME = Variables.NAMED_LOOP + "template";

    private Lookups() {}

    /** {@code $smarty.now}. */
    public static long now() {
        return CurrentRender.now().getEpochSecond();
    }

    /** {@code $smarty.template}: the running template, which in an overriding block is the parent. */
    public static String template(Frame frame) {
        VariableScope level = frame.render.variables.level.template;
        Variable known = frame.render.variables.named(TEMPLATE_NAME);
        if (known.value instanceof String name && known.depth >= level.depth) {
            return name;
        }
        Origin origin = Objects.requireNonNullElse(Frame.of(level), frame).unit.origin();
        if (!frame.render.host.settings().get(Option.SMARTY_VERSION).startsWith("5")) {
            // Before Smarty 5 it is the last part of the file's path, and a block has that of its own file.
            String name = (frame.render.variables.level.shape().function() ? origin : frame.unit.origin()).name();
            return name.substring(name.lastIndexOf('/') + 1);
        }
        String type = origin.type() + ":";
        // Smarty puts the type before an included name when it compiles the tag, and so leaves a computed one as it is.
        boolean typed = level.site != null
                && (level.includedAs == null || Values.string(level.includedAs).startsWith(type));
        return typed && !origin.name().startsWith(type) ? type + origin.name() : origin.name();
    }

    /** {@code $smarty.current_dir}. */
    public static String directory(Frame frame) {
        return frame.unit.origin().directory();
    }

    /** {@code $smarty.get} and its kin. */
    public static Object request(Render render, String group) {
        render.usingLive("a request variable is read outside a hole");
        return render.host.request(group);
    }

    /** {@code {config_load}}. */
    public static void loadConfig(Render render, @Nullable Object file, @Nullable Object section, Reach reach) {
        Variables variables = render.variables;
        VariableScope level = variables.scope(reach == Reach.DEFAULT ? Reach.LOCAL : reach);
        ConfigFile config = render.host.config(Values.string(file));
        if (render.listener != null) {
            render.listener.loadedConfig(Values.string(file));
        }
        List<String> sections = new ArrayList<>();
        for (Object name : Values.array(section).values()) {
            sections.add(Values.string(name));
        }
        if (render.host.settings().get(Option.CONFIG_OVERWRITE)) {
            variables.loadConfig(level, config, sections);
            return;
        }
        Map<String, Object> values = new HashMap<>();
        variables.visible(Variables.CONFIG).forEach((name, loaded) -> {
            if (loaded.depth == level.depth && loaded.value != null) {
                values.put(name, loaded.value);
                render.budget.reserve(Assignments.BYTES_PER_ELEMENT * Values.count(loaded.value));
            }
        });

        config.loadInto(values, sections);
        render.budget.work(values.size());
        for (Map.Entry<String, Object> entry : values.entrySet()) {
            level.bind(variables.named(Variables.CONFIG + entry.getKey()), entry.getValue());
        }
    }

    /** {@code $smarty.const.NAME}. Like a variable, one that is not defined is an error only under {@code strict_variables}. */
    public static @Nullable Object constant(Render render, @Nullable Object name, boolean quiet) {
        Registrations registered = render.host.registrations();
        String constant = Values.string(name);
        render.host.access().permissions().checkConstant(constant);
        boolean required = !quiet && render.host.settings().get(Option.STRICT_VARIABLES);
        return required || registered.hasConstant(constant) ? registered.constant(constant) : null;
    }

    /** {@code $scheme:name}. */
    public static @Nullable Object stream(Render render, String scheme, String name) {
        return Objects.requireNonNull(render.host.registrations().stream(scheme))
                .apply(name);
    }

    /** {@code Alias::NAME} and {@code Alias::$name}. */
    public static @Nullable Object staticField(Render render, @Nullable Object alias, String name) {
        return render.host.access().staticField(staticClass(render, alias, name, false), name);
    }

    /** {@code Alias::name(…)}. */
    public static @Nullable Object staticCall(
            Render render, @Nullable Object alias, String name, @Nullable Object[] args) {
        return render.host.access().staticCall(staticClass(render, alias, name, true), name, args);
    }

    /** {@code instanceof}, which as in PHP is false for a class that nobody knows. */
    public static boolean isInstance(Render render, @Nullable Object value, @Nullable Object alias) {
        Class<?> type = render.host.registrations().staticClass(Values.string(alias));
        return type != null && type.isInstance(Elements.original(value));
    }

    private static Class<?> staticClass(Render render, @Nullable Object alias, String member, boolean method) {
        String name = Values.string(alias);
        render.host.access().permissions().checkStatic(name, member, method);
        Class<?> type = render.host.registrations().staticClass(name);
        if (type == null) {
            throw new SmartyException("class '" + name + "' is not registered; add it with staticClass(alias, type)"
                    + Spelling.hint(name, render.host.registrations().classAliases()));
        }
        return type;
    }
}
