package io.github.smarty4j.internal.bind.plugin;

import io.github.smarty4j.internal.bind.reflect.Reflection;
import io.github.smarty4j.plugin.BlockPlugin;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.FunctionPlugin;
import io.github.smarty4j.plugin.Modifier;
import java.lang.invoke.MethodHandle;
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
        MethodHandle call = switch (kind) {
            case MODIFIER -> Reflection.virtual(Modifier.class, "apply", Object.class, Object.class, List.class);
            case FUNCTION -> Reflection.virtual(FunctionPlugin.class, "call", Object.class, Map.class, Context.class);
            case BLOCK ->
                Reflection.virtual(BlockPlugin.class, "call", Object.class, Map.class, Body.class, Context.class);
        };
        return call.bindTo(lambda);
    }
}
