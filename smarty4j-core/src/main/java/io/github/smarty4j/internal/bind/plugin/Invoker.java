package io.github.smarty4j.internal.bind.plugin;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** The code behind a plugin. Both ways of calling it take one converted argument for each parameter. */
interface Invoker {
    @Nullable
    Object invoke(@Nullable Object[] args);

    MethodHandle handle();

    /** The annotated method, if the plugin is one. */
    default @Nullable Method method() {
        return null;
    }

    /** The object to call {@link #direct} on, if that is not static. */
    default @Nullable Object lambda() {
        return null;
    }

    /** The method, if generated code can call it with no handle. */
    default @Nullable Method direct() {
        return null;
    }
}
