package io.github.smarty4j.internal.bind.plugin;

import io.github.smarty4j.internal.bind.member.ArgumentConversion;
import io.github.smarty4j.internal.bind.member.Declaration;
import io.github.smarty4j.internal.bind.member.KotlinMetadata;
import io.github.smarty4j.internal.bind.member.Parameter;
import io.github.smarty4j.internal.bind.member.Parameter.Role;
import io.github.smarty4j.internal.bind.member.RecordShape;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes plugins of annotated methods. */
public final class PluginMethods {
    private PluginMethods() {}

    /**
     * Lists the plugins of a type and its supertypes; only the static ones if there is no receiver.
     *
     * @throws IllegalArgumentException if a method cannot be the plugin that it claims to be
     */
    public static List<Plugin> of(Class<?> type, @Nullable Receiver receiver) {
        List<Plugin> plugins = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        boolean described = receiver != null && receiver.isAbsent();
        for (Class<?> owner : Reflection.hierarchy(type)) {
            for (Method method : owner.getDeclaredMethods()) {
                List<PluginMetadata> annotations = PluginMetadata.of(method);
                boolean isStatic = Modifier.isStatic(method.getModifiers());
                if (annotations.isEmpty()
                        || method.isBridge()
                        || KotlinMetadata.isShortForm(method)
                        || (!isStatic && receiver == null)
                        || !seen.add(method.getName() + Arrays.toString(method.getParameterTypes()))) {
                    continue;
                }
                for (PluginMetadata metadata : annotations) {
                    for (String name : metadata.names()) {
                        plugins.add(plugin(
                                name,
                                metadata,
                                method,
                                Declaration.of(method),
                                isStatic ? null : receiver,
                                false,
                                described));
                    }
                }
            }
        }
        return plugins;
    }

    static Plugin plugin(
            String name,
            PluginMetadata metadata,
            Method method,
            List<Declaration> declared,
            @Nullable Receiver receiver,
            boolean builtIn) {
        return plugin(name, metadata, method, declared, receiver, builtIn, false);
    }

    private static Plugin plugin(
            String name,
            PluginMetadata metadata,
            Method method,
            List<Declaration> declared,
            @Nullable Receiver receiver,
            boolean builtIn,
            boolean described) {
        Plugin.Kind kind = metadata.kind();
        String owner = kind.describe(name);
        int sole = kind == Plugin.Kind.MODIFIER || method.isVarArgs() ? -1 : soleAttribute(declared);
        boolean raw = sole >= 0 && isAttributeMap(declared.get(sole));
        Invoker defaults = builtIn ? null : KotlinDefaults.of(method, receiver);
        int recordAt = defaults == null && sole >= 0 && method.getParameterTypes()[sole].isRecord() ? sole : -1;
        List<Parameter> parameters = new ArrayList<>();
        for (int i = 0; i < declared.size(); i++) {
            Class<?> type = method.getParameterTypes()[i];
            if (i == recordAt) {
                parameters.addAll(RecordShape.parameters(type, owner, kind.noun(), builtIn, described));
                continue;
            }
            Role role = Role.of(type);
            if (role == Role.VALUE && (declared.get(i).otherAttributes() || (raw && i == sole))) {
                role = Role.MAP;
            } else if (method.isVarArgs() && i == declared.size() - 1) {
                role = Role.VARARGS;
            }

            parameters.add(new Parameter(
                    owner, kind.noun(), role, described ? declared.get(i).described() : declared.get(i), builtIn));
        }
        check(method, kind, parameters);
        checkWriter(method, kind, raw, parameters, builtIn);
        return new Plugin(
                name,
                metadata,
                parameters,
                method.getReturnType(),
                defaults != null ? defaults : new MethodInvoker(method, receiver, recordAt),
                raw,
                builtIn,
                false);
    }

    /** Finds the only parameter that attributes fill, unless an annotation makes it one attribute; or else -1. */
    private static int soleAttribute(List<Declaration> declared) {
        int sole = -1;
        for (int i = 0; i < declared.size(); i++) {
            Declaration each = declared.get(i);
            if (Role.of(ArgumentConversion.erase(each.type())) == Role.VALUE) {
                if (sole >= 0
                        || each.renamed()
                        || each.otherAttributes()
                        || !each.factory().isEmpty()) {
                    return -1;
                }
                sole = i;
            }
        }
        return sole;
    }

    private static boolean isAttributeMap(Declaration declaration) {
        return ArgumentConversion.erase(declaration.type()) == Map.class
                && ArgumentConversion.erase(ArgumentConversion.argument(declaration.type(), 0))
                        .isAssignableFrom(String.class)
                && ArgumentConversion.erase(ArgumentConversion.argument(declaration.type(), 1)) == Object.class;
    }

    private static void check(Method method, Plugin.Kind kind, List<Parameter> parameters) {
        int bodies = 0;
        int maps = 0;
        for (Parameter parameter : parameters) {
            bodies += parameter.role() == Role.BODY ? 1 : 0;
            if (parameter.preparation() != null && parameter.role() != Role.VALUE) {
                throw new IllegalArgumentException(method + ": @Prepared belongs on a parameter that takes one value");
            }
            if (parameter.role() == Role.MAP && (++maps > 1 || parameter.type() != Map.class)) {
                throw new IllegalArgumentException(method + ": @OtherAttributes belongs on one Map<String, Object>");
            }
        }
        if (bodies != (kind == Plugin.Kind.BLOCK ? 1 : 0)) {
            throw new IllegalArgumentException(method
                    + (kind == Plugin.Kind.BLOCK
                            ? " must take one Body"
                            : " takes a Body, so it must be a @SmartyBlock"));
        }
        if (!method.trySetAccessible()) {
            throw new IllegalArgumentException(method + " cannot be called: its module must open the package");
        }
    }

    /** A built-in that writes text may return a result in place of writing it, as some do not always give text. */
    private static void checkWriter(
            Method method, Plugin.Kind kind, boolean raw, List<Parameter> parameters, boolean builtIn) {
        int writers = 0;
        for (Parameter parameter : parameters) {
            boolean text = parameter.role() == Role.TEXT_WRITER;
            if (!text && parameter.role() != Role.HTML_WRITER) {
                continue;
            }
            if (++writers > 1 || (method.getReturnType() != void.class && !(builtIn && text))) {
                throw new IllegalArgumentException(
                        method + " writes its result, so it must take one writer and return void");
            }
            if (text && !builtIn && (raw || kind == Plugin.Kind.BLOCK)) {
                throw new IllegalArgumentException(method + " gives markup, so it must take an HtmlWriter");
            }
        }
    }
}
