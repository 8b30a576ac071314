package io.github.smarty4j.internal.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An {@code invokedynamic} site with an inline cache. It tests the receiver's class against the few that it has seen,
 * so the JIT sees a plain call; with more than that it looks in a table. Access rules are checked when it links.
 */
abstract class CachingSite extends MutableCallSite {
    private static final int INLINE_CLASSES = 4;
    private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();
    private static final MethodHandle IS_CLASS =
            method(true, CachingSite.class, "isClass", boolean.class, Class.class, Object.class);
    private static final MethodHandle SELECT =
            method(false, CachingSite.class, "select", MethodHandle.class, Object.class);

    private final Map<Class<?>, MethodHandle> linked = new ConcurrentHashMap<>(2);

    CachingSite(MethodType type) {
        super(type);
    }

    static MethodHandle method(boolean isStatic, Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        MethodType type = MethodType.methodType(result, parameters);
        try {
            return isStatic ? LOOKUP.findStatic(owner, name, type) : LOOKUP.findVirtual(owner, name, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    /** Starts with the general path, which a subclass gives if it has a cheaper one than this. */
    final CachingSite start() {
        setTarget(generalPath());
        return this;
    }

    MethodHandle generalPath() {
        return MethodHandles.foldArguments(MethodHandles.exactInvoker(type()), SELECT.bindTo(this));
    }

    /** Returns the handle, of the site's type, for receivers of exactly this class; {@code Void} stands for null. */
    abstract MethodHandle link(Class<?> receiver);

    static boolean isClass(Class<?> type, @Nullable Object receiver) {
        return receiver != null && receiver.getClass() == type;
    }

    final MethodHandle select(@Nullable Object receiver) {
        Class<?> type = receiver == null ? Void.class : receiver.getClass();
        MethodHandle handle = linked.get(type);
        return handle != null ? handle : learn(type);
    }

    private synchronized MethodHandle learn(Class<?> type) {
        MethodHandle handle = linked.get(type);
        if (handle == null) {
            handle = link(type);
            linked.put(type, handle);
            if (type != Void.class && linked.size() <= INLINE_CLASSES) {
                setTarget(MethodHandles.guardWithTest(IS_CLASS.bindTo(type), handle, getTarget()));
            }
        }
        return handle;
    }
}
