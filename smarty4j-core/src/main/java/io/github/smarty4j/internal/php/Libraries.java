package io.github.smarty4j.internal.php;

import io.github.smarty4j.SmartyException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Knows and calls the classes of libraries that the engine does not depend on, by name. */
public final class Libraries {
    private Libraries() {}

    /** The methods called so far, by name for those without a parameter and by its class for the others. */
    private static final class Called extends ClassValue<Map<Object, Method>> {
        static final Called METHODS = new Called();

        @Override
        protected Map<Object, Method> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    }

    /** The class that a proxy of Hibernate's or Spring's stands for, or else the class itself. */
    public static Class<?> unproxied(Class<?> type) {
        String name = type.getName();
        return name.contains("$HibernateProxy") || name.contains("$$SpringCGLIB$$")
                ? Objects.requireNonNullElse(type.getSuperclass(), type)
                : type;
    }

    static boolean isA(Class<?> type, String name) {
        for (Class<?> implemented : type.getInterfaces()) {
            if (isA(implemented, name)) {
                return true;
            }
        }
        return type.getName().equals(name) || (type.getSuperclass() != null && isA(type.getSuperclass(), name));
    }

    /** What a value class wraps, unless it has a text of its own, as a duration has: then the wrapped value is a code. */
    static @Nullable Object unbox(Object value) {
        String text = value.toString();
        if (value.getClass().getName().matches("kotlin\\.U(Byte|Short|Int|Long)")) {
            return new BigInteger(text);
        }
        return text.startsWith(value.getClass().getSimpleName() + "(") ? wrapped(value) : value;
    }

    /** What a value class wraps. */
    public static @Nullable Object wrapped(Object value) {
        return call(value, "unbox-impl");
    }

    /** Calls a public method that gives no null. */
    static <T> T get(Object target, String name, Class<T> result) {
        return Objects.requireNonNull(result.cast(call(target, name)));
    }

    /** Calls a public method without a parameter, or {@code get} with a {@code String} or an {@code int}. */
    static @Nullable Object call(Object target, String name, Object... key) {
        Map<Object, Method> methods = Called.METHODS.get(target.getClass());
        Object id = key.length == 0 ? name : key[0] instanceof String ? String.class : int.class;
        try {
            Method method = methods.get(id);
            if (method == null) {
                method = id instanceof Class<?> parameter
                        ? target.getClass().getMethod(name, parameter)
                        : target.getClass().getMethod(name);
                method.trySetAccessible();
                methods.put(id, method);
            }
            return method.invoke(target, key);
        } catch (ReflectiveOperationException e) {
            Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
            throw cause instanceof RuntimeException unchecked
                    ? unchecked
                    : new SmartyException(String.valueOf(cause), cause);
        }
    }
}
