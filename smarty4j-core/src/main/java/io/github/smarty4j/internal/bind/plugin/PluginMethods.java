package io.github.smarty4j.internal.bind.plugin;

import io.github.smarty4j.internal.bind.member.ArgumentConversion;
import io.github.smarty4j.internal.bind.member.Declaration;
import io.github.smarty4j.internal.bind.member.KotlinMetadata;
import io.github.smarty4j.internal.bind.member.Parameter;
import io.github.smarty4j.internal.bind.member.Parameter.Role;
import io.github.smarty4j.internal.bind.member.RecordShape;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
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
                                name, metadata, method, Declaration.of(method), isStatic ? null : receiver, false));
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
                parameters.addAll(RecordShape.parameters(type, owner, kind.noun(), builtIn));
                continue;
            }
            Role role = type == Context.class
                    ? Role.CONTEXT
                    : type == Body.class
                            ? Role.BODY
                            : declared.get(i).otherAttributes() || (raw && i == sole)
                                    ? Role.MAP
                                    : method.isVarArgs() && i == declared.size() - 1 ? Role.VARARGS : Role.VALUE;
            parameters.add(new Parameter(owner, kind.noun(), role, declared.get(i), builtIn));
        }
        check(method, kind, parameters);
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
            if (each.type() != Context.class && each.type() != Body.class) {
                if (sole >= 0 || each.renamed() || each.otherAttributes()) {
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
}
