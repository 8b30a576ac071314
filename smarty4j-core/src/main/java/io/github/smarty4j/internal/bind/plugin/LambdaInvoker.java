package io.github.smarty4j.internal.bind.plugin;

import io.github.smarty4j.internal.bind.reflect.Reflection;
import io.github.smarty4j.plugin.BlockPlugin;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.FunctionPlugin;
import io.github.smarty4j.plugin.Modifier;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Calls a {@link Modifier}, a {@link FunctionPlugin} or a {@link BlockPlugin}. */
record LambdaInvoker(Plugin.Kind kind, Object lambda) implements Invoker {
    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // Plugin fills each argument by its role.
    public @Nullable Object invoke(@Nullable Object[] args) {
        return switch (kind) {
            case MODIFIER -> ((Modifier) lambda).apply(args[0], (List<@Nullable Object>) args[1]);
            case FUNCTION -> ((FunctionPlugin) lambda).call((Map<String, @Nullable Object>) args[0], (Context) args[1]);
            case BLOCK ->
                ((BlockPlugin) lambda).call((Map<String, @Nullable Object>) args[0], (Body) args[1], (Context) args[2]);
        };
    }

    @Override
    public MethodHandle handle() {
        return Reflection.handle(direct()).bindTo(lambda);
    }

    @Override
    public Method direct() {
        Class<?> type = kind == Plugin.Kind.MODIFIER
                ? Modifier.class
                : kind == Plugin.Kind.FUNCTION ? FunctionPlugin.class : BlockPlugin.class;
        for (Method method : type.getMethods()) {
            if (!method.isDefault()) {
                return method;
            }
        }
        throw new LinkageError(type + " has no method");
    }
}
