package io.github.smarty4j.internal.bind.plugin;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.member.Reflection;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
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

    public Object get() {
        Object known = instance;
        return known != null ? known : resolve();
    }

    MethodHandle bind(MethodHandle method) {
        Object known = instance;
        if (known != null) {
            return method.bindTo(known);
        }
        MethodHandle get =
                Reflection.virtual(Receiver.class, "get", Object.class).bindTo(this);
        return MethodHandles.collectArguments(
                method, 0, get.asType(MethodType.methodType(method.type().parameterType(0))));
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
