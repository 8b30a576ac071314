package io.github.smarty4j.internal.bind.plugin;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The object whose annotated methods are plugins. It is asked for on first use, so that it may depend on the engine. */
public final class Receiver {
    private final String owner;
    private final Class<?> type;
    private final Supplier<?> supplier;
    private final ReentrantLock lock = new ReentrantLock();
    private volatile @Nullable Object instance;

    /** Takes what to call the object in messages, and the type that has the annotations. */
    public Receiver(String owner, Class<?> type, Supplier<?> supplier) {
        this.owner = owner;
        this.type = type;
        this.supplier = supplier;
    }

    /** Wraps an object that exists already. */
    public static Receiver of(Object instance) {
        Receiver receiver = new Receiver(instance.getClass().getName(), instance.getClass(), () -> instance);
        receiver.instance = instance;
        return receiver;
    }

    /** Tells whether it was made with {@link Absent}. */
    boolean isAbsent() {
        return supplier instanceof Absent;
    }

    /** Stands for the object of plugins that a tool checks calls of, without running any code of their application. */
    public static final class Absent implements Supplier<Object> {
        @Override
        public Object get() {
            throw new SmartyException("this plugin is only described, and cannot be called");
        }
    }

    public Object get() {
        Object known = instance;
        return known != null ? known : resolve();
    }

    /** Returns what to call a method on. */
    Object get(Method method) {
        return supplier instanceof ProxySupplier proxy && proxy.needsTarget(method) ? proxy.target() : get();
    }

    MethodHandle bind(Method method, MethodHandle handle) {
        Object known = instance;
        MethodHandle get;
        if (supplier instanceof ProxySupplier proxy && proxy.needsTarget(method)) {
            get = Reflection.virtual(ProxySupplier.class, "target", Object.class)
                    .bindTo(proxy);
        } else if (known != null) {
            return handle.bindTo(known);
        } else {
            get = Reflection.virtual(Receiver.class, "get", Object.class).bindTo(this);
        }
        return MethodHandles.collectArguments(
                handle, 0, get.asType(MethodType.methodType(handle.type().parameterType(0))));
    }

    private Object resolve() {
        lock.lock();
        try {
            Object known = instance;
            if (known == null) {
                known = supplier.get();
                if (!type.isInstance(known)) {
                    throw new SmartyException(owner + " is not a " + type.getName() + ", which has its plugins");
                }
                instance = known;
            }
            return known;
        } finally {
            lock.unlock();
        }
    }
}
