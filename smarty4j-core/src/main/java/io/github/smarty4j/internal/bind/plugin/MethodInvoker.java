package io.github.smarty4j.internal.bind.plugin;

import io.github.smarty4j.internal.bind.member.RecordShape;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Calls an annotated method, first gathering the components of its record if it takes one. */
final class MethodInvoker implements Invoker {
    private final Method method;
    private final @Nullable Receiver receiver;
    private final int recordAt;
    private final @Nullable Constructor<?> constructor;

    /** Takes the position of the record parameter, or -1. */
    MethodInvoker(Method method, @Nullable Receiver receiver, int recordAt) {
        this.method = method;
        this.receiver = receiver;
        this.recordAt = recordAt;
        this.constructor = recordAt < 0 ? null : RecordShape.constructor(method.getParameterTypes()[recordAt]);
    }

    @Override
    public @Nullable Object invoke(@Nullable Object[] args) {
        @Nullable Object[] gathered = args;
        if (constructor != null) {
            int end = recordAt + constructor.getParameterCount();
            gathered = new Object[method.getParameterCount()];
            System.arraycopy(args, 0, gathered, 0, recordAt);
            gathered[recordAt] = Reflection.construct(constructor, Arrays.copyOfRange(args, recordAt, end));
            System.arraycopy(args, end, gathered, recordAt + 1, args.length - end);
        }
        return Reflection.invoke(method, receiver == null ? null : receiver.get(method), gathered);
    }

    @Override
    public MethodHandle handle() {
        MethodHandle handle = Reflection.handle(method);
        if (receiver != null) {
            handle = receiver.bind(method, handle);
        }
        return constructor == null
                ? handle
                : MethodHandles.collectArguments(handle, recordAt, Reflection.handle(constructor));
    }

    @Override
    public Method method() {
        return method;
    }

    @Override
    public @Nullable Method direct() {
        boolean visible = Modifier.isPublic(method.getModifiers())
                && Modifier.isPublic(method.getDeclaringClass().getModifiers());
        return visible && receiver == null && constructor == null ? method : null;
    }
}
