package io.github.smarty4j.internal.bind.plugin;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.member.Declaration;
import io.github.smarty4j.internal.bind.member.Parameter;
import io.github.smarty4j.internal.bind.member.Parameter.Role;
import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.plugin.BlockPlugin;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.FunctionPlugin;
import io.github.smarty4j.plugin.Modifier;
import io.github.smarty4j.value.Markup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A modifier, a function tag or a block tag, built in or an application's. */
public final class Plugin {
    /** How templates use a plugin. */
    public enum Kind {
        MODIFIER,
        FUNCTION,
        BLOCK;

        /** Names a plugin of this kind in a message. */
        public String describe(String name) {
            return this == MODIFIER ? "modifier '" + name + "'" : "{" + name + "}";
        }

        String noun() {
            return this == MODIFIER ? "argument" : "attribute";
        }
    }

    private final String name;
    private final PluginMetadata metadata;
    private final List<Parameter> parameters;
    private final Class<?> returnType;
    private final Invoker invoker;
    private final boolean raw;
    private final boolean builtIn;
    private final boolean replaceable;
    private volatile @Nullable MethodHandle handle;

    Plugin(
            String name,
            PluginMetadata metadata,
            List<Parameter> parameters,
            Class<?> returnType,
            Invoker invoker,
            boolean raw,
            boolean builtIn,
            boolean replaceable) {
        this.name = name;
        this.metadata = metadata;
        this.parameters = List.copyOf(parameters);
        this.returnType = returnType;
        this.invoker = invoker;
        this.raw = raw;
        this.builtIn = builtIn;
        this.replaceable = replaceable;
    }

    public static Plugin of(String name, Modifier modifier) {
        return lambda(name, Kind.MODIFIER, modifier, true, List.of(), Role.VALUE, Role.LIST);
    }

    public static Plugin of(String name, FunctionPlugin function, boolean cacheable, String... cachedAttributes) {
        return lambda(name, Kind.FUNCTION, function, cacheable, List.of(cachedAttributes), Role.MAP, Role.CONTEXT);
    }

    public static Plugin of(String name, BlockPlugin block, boolean cacheable, String... cachedAttributes) {
        return lambda(name, Kind.BLOCK, block, cacheable, List.of(cachedAttributes), Role.MAP, Role.BODY, Role.CONTEXT);
    }

    private static Plugin lambda(
            String name, Kind kind, Object lambda, boolean cacheable, List<String> cachedAttributes, Role... roles) {
        Objects.requireNonNull(lambda, name);
        List<Parameter> parameters = new ArrayList<>();
        for (Role role : roles) {
            Class<?> type = role == Role.LIST
                    ? List.class
                    : role == Role.MAP
                            ? Map.class
                            : role == Role.BODY ? Body.class : role == Role.CONTEXT ? Context.class : Object.class;
            parameters.add(new Parameter(
                    kind.describe(name),
                    kind.noun(),
                    role,
                    Declaration.of(role.name().toLowerCase(Locale.ROOT), type),
                    false));
        }
        PluginMetadata metadata = new PluginMetadata(kind, List.of(name), cacheable, cachedAttributes, "");
        return new Plugin(
                name,
                metadata,
                parameters,
                Object.class,
                new LambdaInvoker(kind, lambda),
                kind != Kind.MODIFIER,
                false,
                false);
    }

    /** Returns this plugin at the rank of a library's default. */
    public Plugin asDefault() {
        return new Plugin(name, metadata, parameters, returnType, invoker, raw, builtIn, true);
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return metadata.kind();
    }

    public boolean builtIn() {
        return builtIn;
    }

    /** Tells whether this is a library's default, which gives way to a template's own function. */
    public boolean replaceable() {
        return replaceable;
    }

    public boolean cacheable() {
        return metadata.cacheable();
    }

    public List<String> cachedAttributes() {
        return metadata.cachedAttributes();
    }

    /** How long to keep the output, or the empty string. */
    public String cacheFor() {
        return metadata.cacheFor();
    }

    /** Tells whether this is a tag that takes a map of all its attributes, {@code assign} too, and returns markup. */
    public boolean raw() {
        return raw;
    }

    /** The parameters in order, with a record's components in its place. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** The class of the result, whether it is returned or written. */
    public Class<?> returnType() {
        return writesMarkup() ? Markup.class : writesText() && returnType == void.class ? String.class : returnType;
    }

    public boolean takesContext() {
        return first(Role.CONTEXT) >= 0;
    }

    public boolean writesText() {
        return first(Role.TEXT_WRITER) >= 0;
    }

    public boolean writesMarkup() {
        return first(Role.HTML_WRITER) >= 0;
    }

    /** The annotated method, if the plugin is one. */
    public @Nullable Method method() {
        return invoker.method();
    }

    /** The application's lambda, if the plugin is one. */
    public @Nullable Object lambda() {
        return invoker.lambda();
    }

    /** The public method that takes exactly {@link #parameters}, if there is one: a static one, or the lambda's. */
    public @Nullable Method direct() {
        return invoker.direct();
    }

    /** A handle with one argument for each parameter. Reference types are erased to Object, and void gives null. */
    public MethodHandle handle() {
        MethodHandle known = handle;
        if (known == null) {
            MethodHandle exact = invoker.handle();
            MethodType erased = exact.type().erase();
            known = exact.asType(returnType == void.class ? erased.changeReturnType(Object.class) : erased);
            handle = known;
        }
        return known;
    }

    /** Finds the parameter that an attribute fills, in snake or camel case; -1 if there is none. */
    public int indexOf(String attribute) {
        String snake = Names.snake(attribute);
        int near = -1;
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            if (parameter.role() == Role.VALUE && parameter.name().equals(attribute)) {
                return i;
            }
            if (parameter.role() == Role.VALUE && Names.snake(parameter.name()).equals(snake)) {
                near = i;
            }
        }
        return near;
    }

    /**
     * Matches a call's arguments to parameters. A built-in ignores what it does not know, as Smarty's do.
     *
     * @param names each argument's name, or null for a positional one
     * @return for each argument, the index of its parameter, or -1 if it is ignored
     * @throws SmartyException if an argument is missing, unknown, surplus or given twice
     */
    public int[] bind(List<? extends @Nullable String> names) {
        int[] targets = new int[names.size()];
        boolean[] filled = new boolean[parameters.size()];
        for (int i = 0; i < targets.length; i++) {
            String argument = names.get(i);
            if (argument != null) {
                targets[i] = named(argument, filled);
            }
        }
        for (int i = 0; i < targets.length; i++) {
            if (names.get(i) == null) {
                targets[i] = positional(filled);
            }
        }
        for (int i = 0; i < filled.length; i++) {
            if (!filled[i] && !parameters.get(i).optional()) {
                throw new SmartyException(this + " needs the " + kind().noun() + " '"
                        + parameters.get(i).name() + "'");
            }
        }
        if (builtIn && kind() == Kind.MODIFIER) {
            checkArity(targets.length);
        }
        return targets;
    }

    /** A built-in that takes any value, null included, still has to be given one. */
    private void checkArity(int count) {
        int fewest = metadata.fewestArguments();
        if (count < fewest || count > metadata.mostArguments()) {
            String bound = count < fewest ? "at least " + fewest : "at most " + metadata.mostArguments();
            throw new SmartyException("the number of arguments to " + this + " must be " + bound + ", not " + count);
        }
        for (int i = 0; count == 0 && i < parameters.size(); i++) {
            if (parameters.get(i).role() == Role.VALUE && parameters.get(i).type() == Object.class) {
                throw new SmartyException(
                        this + " needs the argument '" + parameters.get(i).name() + "'");
            }
        }
    }

    /** Calls the plugin with arguments that are known only at run time. */
    public @Nullable Object call(
            List<? extends @Nullable Object> positional,
            Map<String, ? extends @Nullable Object> named,
            Context context,
            @Nullable Body body) {
        List<@Nullable String> names = new ArrayList<>(Collections.<@Nullable String>nCopies(positional.size(), null));
        names.addAll(named.keySet());
        List<@Nullable Object> values = new ArrayList<>(positional);
        values.addAll(named.values());
        int[] targets = bind(names);

        List<@Nullable Object> rest = new ArrayList<>();
        Map<String, @Nullable Object> others = new LinkedHashMap<>();
        @Nullable Object[] args = new Object[parameters.size()];
        for (int i = 0; i < args.length; i++) {
            args[i] = parameters.get(i).defaultValue();
        }
        for (int i = 0; i < targets.length; i++) {
            Parameter parameter = targets[i] < 0 ? null : parameters.get(targets[i]);
            if (parameter == null) {
                continue;
            }
            switch (parameter.role()) {
                case VALUE -> args[targets[i]] = parameter.convert(values.get(i));
                case VARARGS -> rest.add(parameter.convert(values.get(i)));
                case LIST -> rest.add(values.get(i));
                default -> others.put(Objects.requireNonNullElse(names.get(i), Integer.toString(i)), values.get(i));
            }
        }
        for (int i = 0; i < args.length; i++) {
            args[i] = switch (parameters.get(i).role()) {
                case VALUE -> parameters.get(i).prepare(args[i], context);
                case VARARGS -> array(parameters.get(i).type().getComponentType(), rest);
                case LIST -> rest;
                case MAP -> others;
                case CONTEXT -> context;
                case BODY -> body;
                case TEXT_WRITER, HTML_WRITER -> null;
            };
        }
        int writer = Math.max(first(Role.TEXT_WRITER), first(Role.HTML_WRITER));
        if (writer < 0) {
            return invoker.invoke(args);
        }
        Function<Object, @Nullable Object> call = given -> {
            args[writer] = given;
            return invoker.invoke(args);
        };
        return writesText() ? ((Writers) context).text(call) : ((Writers) context).markup(call);
    }

    @Override
    public String toString() {
        return kind().describe(name);
    }

    private int named(String argument, boolean[] filled) {
        int index = indexOf(argument);
        if (index >= 0) {
            if (filled[index] && !builtIn) {
                throw new SmartyException(parameters.get(index) + " is given twice");
            }
            filled[index] = true;
            return index;
        }
        int map = first(Role.MAP);
        if (map >= 0 || (builtIn && kind() != Kind.MODIFIER)) {
            return map;
        }
        List<String> known = new ArrayList<>();
        for (Parameter parameter : parameters) {
            if (parameter.role() == Role.VALUE) {
                known.add(parameter.name());
            }
        }
        boolean nameless = known.contains("arg0") || known.contains("arg1");
        throw new SmartyException(this + " has no " + kind().noun() + " '" + argument + "'"
                + (nameless
                        ? "; compile it with -parameters, or name its parameters with @Attribute"
                        : Spelling.hint(argument, known)));
    }

    private int positional(boolean[] filled) {
        int taken = 0;
        for (int i = 0; i < filled.length; i++) {
            if (parameters.get(i).role() == Role.VALUE) {
                if (!filled[i]) {
                    filled[i] = true;
                    return i;
                }
                taken++;
            }
        }
        int rest = Math.max(first(Role.VARARGS), first(Role.LIST));
        int target = rest >= 0 ? rest : first(Role.MAP);
        if (target < 0 && !builtIn) {
            throw new SmartyException(this + " takes at most " + taken + " " + kind().noun() + (taken == 1 ? "" : "s"));
        }
        return target;
    }

    private int first(Role role) {
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).role() == role) {
                return i;
            }
        }
        return -1;
    }

    private static Object array(Class<?> element, List<@Nullable Object> values) {
        Object array = Array.newInstance(element, values.size());
        for (int i = 0; i < values.size(); i++) {
            Array.set(array, i, values.get(i));
        }
        return array;
    }
}
