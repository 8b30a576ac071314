package io.github.smarty4j.internal.bind.plugin;

import io.github.smarty4j.internal.bind.member.KotlinMetadata;
import io.github.smarty4j.internal.bind.member.KotlinMetadata.ValueParameter;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls a Kotlin function through the twin that fills in its default arguments. Null asks for the default. */
record KotlinDefaults(
        Method function, Method twin, @Nullable Receiver receiver, List<ValueParameter> declared) implements Invoker {

    /** Returns null if the method has no default arguments. */
    static @Nullable KotlinDefaults of(Method function, @Nullable Receiver receiver) {
        Method twin = KotlinMetadata.defaultsTwin(function);
        return twin == null ? null : new KotlinDefaults(function, twin, receiver, KotlinMetadata.parameters(function));
    }

    @Override
    public @Nullable Object invoke(@Nullable Object[] args) {
        @Nullable Object[] all = new Object[twin.getParameterCount()];
        int first = all.length - 2 - args.length;
        if (receiver != null) {
            all[0] = receiver.get(function);
        }
        int omitted = 0;
        for (int i = 0; i < args.length; i++) {
            boolean omit = args[i] == null && hasDefault(i);
            all[first + i] = omit ? Array.get(Array.newInstance(function.getParameterTypes()[i], 1), 0) : args[i];
            omitted |= omit ? 1 << position(i) : 0;
        }
        all[all.length - 2] = omitted;
        return Reflection.invoke(twin, null, all);
    }

    @Override
    public MethodHandle handle() {
        MethodHandle handle = Reflection.virtual(KotlinDefaults.class, "invoke", Object.class, Object[].class)
                .bindTo(this)
                .asCollector(Object[].class, function.getParameterCount());
        MethodType type = handle.type().changeReturnType(function.getReturnType());
        for (int i = 0; i < function.getParameterCount(); i++) {
            if (!hasDefault(i)) {
                type = type.changeParameterType(i, function.getParameterTypes()[i]);
            }
        }
        return handle.asType(type);
    }

    private boolean hasDefault(int parameter) {
        return position(parameter) >= 0 && declared.get(position(parameter)).hasDefault();
    }

    /** An extension's receiver is a parameter to Java, and none to Kotlin. */
    private int position(int parameter) {
        return parameter - (function.getParameterCount() - declared.size());
    }
}
