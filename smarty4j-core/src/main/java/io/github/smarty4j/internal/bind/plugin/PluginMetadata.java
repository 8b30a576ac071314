package io.github.smarty4j.internal.bind.plugin;

import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** What one of the three plugin annotations says of a method. */
public record PluginMetadata(
        Plugin.Kind kind,
        List<String> names,
        boolean cacheable,
        List<String> cachedAttributes,
        String cacheFor,
        int fewestArguments,
        int mostArguments) {
    /** Metadata without an {@link Arity}. */
    PluginMetadata(
            Plugin.Kind kind, List<String> names, boolean cacheable, List<String> cachedAttributes, String cacheFor) {
        this(kind, names, cacheable, cachedAttributes, cacheFor, 0, Integer.MAX_VALUE);
    }

    public static List<PluginMetadata> of(Method method) {
        List<PluginMetadata> found = new ArrayList<>();
        SmartyModifier modifier = method.getAnnotation(SmartyModifier.class);
        if (modifier != null) {
            Arity arity = method.getAnnotation(Arity.class);
            found.add(new PluginMetadata(
                    Plugin.Kind.MODIFIER,
                    names(method, modifier.value()),
                    modifier.cacheable(),
                    List.of(),
                    "",
                    arity == null ? 0 : arity.min(),
                    arity == null ? Integer.MAX_VALUE : arity.max()));
        }
        SmartyFunction function = method.getAnnotation(SmartyFunction.class);
        if (function != null) {
            found.add(new PluginMetadata(
                    Plugin.Kind.FUNCTION,
                    names(method, function.value()),
                    function.cacheable(),
                    List.of(function.cachedAttributes()),
                    function.cacheFor()));
        }
        SmartyBlock block = method.getAnnotation(SmartyBlock.class);
        if (block != null) {
            found.add(new PluginMetadata(
                    Plugin.Kind.BLOCK,
                    names(method, block.value()),
                    block.cacheable(),
                    List.of(block.cachedAttributes()),
                    ""));
        }
        return found;
    }

    private static List<String> names(Method method, String[] given) {
        return given.length == 0 ? List.of(Names.unmangled(method.getName())) : List.of(given);
    }
}
