package io.github.smarty4j.internal.runtime.site;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** Finds and combines the method handles of call sites. */
final class Handles {
    private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();
    private static final MethodHandle IS_CLASS =
            function(Guard.class, "isClass", boolean.class, Class.class, Object.class);

    private Handles() {}

    private static final class Guard {
        @SuppressWarnings("unused") // It is called through IS_CLASS.
        static boolean isClass(Class<?> type, @Nullable Object receiver) {
            return receiver != null && receiver.getClass() == type;
        }
    }

    /** Makes a handle that chooses by whether its first argument is of exactly this class. */
    static MethodHandle guarded(Class<?> receiver, MethodHandle handle, MethodHandle otherwise) {
        return MethodHandles.guardWithTest(IS_CLASS.bindTo(receiver), handle, otherwise);
    }

    static MethodHandle function(Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        try {
            // A handle on a class that has yet to be initialised needs generated code to see to that.
            return LOOKUP.findStatic(LOOKUP.ensureInitialized(owner), name, MethodType.methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    static MethodHandle virtual(Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        try {
            return LOOKUP.findVirtual(owner, name, MethodType.methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    /** Makes a handle that asks {@code selector}, which may take the first argument, for the handle to call. */
    static MethodHandle selecting(MethodType type, MethodHandle selector) {
        return MethodHandles.foldArguments(MethodHandles.exactInvoker(type), selector);
    }
}
