package io.github.smarty4j.internal.bind.reflect;

import io.github.smarty4j.SmartyException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds and calls Java members, without checked exceptions. */
public final class Reflection {
    private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    private Reflection() {}

    /** Lists a type, its superclasses and then all their interfaces. */
    public static List<Class<?>> hierarchy(Class<?> type) {
        List<Class<?>> all = new ArrayList<>();
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            all.add(each);
        }
        for (int i = 0; i < all.size(); i++) {
            for (Class<?> each : all.get(i).getInterfaces()) {
                if (!all.contains(each)) {
                    all.add(each);
                }
            }
        }
        return all;
    }

    /** Returns a form of the method that can be called: for a closed class, as of {@code List.of}, a supertype's. */
    public static @Nullable Method callable(Method method, Class<?> receiver) {
        if (method.trySetAccessible()) {
            return method;
        }
        for (Class<?> supertype : hierarchy(receiver)) {
            Method declared = instanceMethod(supertype, method);
            if (declared != null && declared.trySetAccessible()) {
                return declared;
            }
        }
        return null;
    }

    /** Returns the type's public instance method of the same name and parameters, or null. */
    public static @Nullable Method instanceMethod(Class<?> type, Method like) {
        try {
            Method method = type.getMethod(like.getName(), like.getParameterTypes());
            return Modifier.isStatic(method.getModifiers()) ? null : method;
        } catch (NoSuchMethodException e) {
            return null;
        }
    }

    public static MethodHandle handle(Method method) {
        try {
            return LOOKUP.unreflect(method).asFixedArity();
        } catch (IllegalAccessException e) {
            throw failure(e);
        }
    }

    public static MethodHandle handle(Field field) {
        try {
            return LOOKUP.unreflectGetter(field);
        } catch (IllegalAccessException e) {
            throw failure(e);
        }
    }

    public static MethodHandle handle(Constructor<?> constructor) {
        try {
            return LOOKUP.unreflectConstructor(constructor).asFixedArity();
        } catch (IllegalAccessException e) {
            throw failure(e);
        }
    }

    /** Finds an instance method of the engine's own. */
    public static MethodHandle virtual(Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        try {
            return MethodHandles.privateLookupIn(owner, LOOKUP)
                    .findVirtual(owner, name, MethodType.methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    /** Finds a static method of the engine's own. */
    public static MethodHandle function(Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        try {
            // A handle on a class that has yet to be initialised needs generated code to see to that.
            MethodHandles.Lookup inside = MethodHandles.privateLookupIn(owner, LOOKUP);
            return inside.findStatic(inside.ensureInitialized(owner), name, MethodType.methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    /** Makes a handle that chooses by whether its first argument is of exactly this class. */
    public static MethodHandle guarded(Class<?> receiver, MethodHandle handle, MethodHandle otherwise) {
        return MethodHandles.guardWithTest(ClassTest.HANDLE.bindTo(receiver), handle, otherwise);
    }

    /** Makes a handle that asks {@code selector}, which may take the first argument, for the handle to call. */
    public static MethodHandle selecting(MethodType type, MethodHandle selector) {
        return MethodHandles.foldArguments(MethodHandles.exactInvoker(type), selector);
    }

    @SuppressWarnings("unused") // It is called through ClassTest.
    private static boolean isClass(Class<?> type, @Nullable Object receiver) {
        return receiver != null && receiver.getClass() == type;
    }

    /** A render that reads no member makes no handle. */
    private static final class ClassTest {
        static final MethodHandle HANDLE =
                function(Reflection.class, "isClass", boolean.class, Class.class, Object.class);
    }

    public static @Nullable Object invoke(Method method, @Nullable Object target, @Nullable Object... args) {
        try {
            return method.invoke(target, args);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    public static @Nullable Object read(Field field, @Nullable Object target) {
        try {
            return field.get(target);
        } catch (IllegalAccessException e) {
            throw failure(e);
        }
    }

    public static Object construct(Constructor<?> constructor, @Nullable Object[] args) {
        try {
            return constructor.newInstance(args);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    private static RuntimeException failure(ReflectiveOperationException e) {
        Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
        if (cause instanceof Error error) {
            throw error;
        }
        return cause instanceof RuntimeException unchecked
                ? unchecked
                : new SmartyException(String.valueOf(cause), cause);
    }
}
