package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.internal.bind.reflect.Reflection;
import io.github.smarty4j.internal.text.RecentTexts;
import io.github.smarty4j.plugin.Context;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a {@link io.github.smarty4j.plugin.Prepared} parameter's objects, and keeps those of the last few short texts. */
public final class Preparation implements Function<String, Object> {
    private final Method factory;
    private final @Nullable Method computed;

    private final RecentTexts<Object> recent = new RecentTexts<>(this);

    Preparation(Class<?> type, String method, boolean builtIn, String parameter) {
        Method found = find(type, method);
        if (found == null || !found.trySetAccessible()) {
            throw new IllegalArgumentException(parameter + " is @Prepared, so " + type.getName()
                    + " needs a static method '" + method + "' that takes one parameter, or among several a String,"
                    + " and returns that type");
        }
        this.factory = found;
        this.computed = builtIn ? find(type, "computed") : null;
    }

    private static @Nullable Method find(Class<?> type, String name) {
        List<Method> found = new ArrayList<>();
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals(name)
                    && Modifier.isStatic(method.getModifiers())
                    && method.getParameterCount() == 1
                    && type.isAssignableFrom(method.getReturnType())) {
                if (method.getParameterTypes()[0] == String.class) {
                    return method;
                }
                found.add(method);
            }
        }
        for (Method method : found) {
            if (found.size() == 1 || method.getParameterTypes()[0] == CharSequence.class) {
                return method;
            }
        }
        return null;
    }

    Type accepted() {
        return factory.getGenericParameterTypes()[0];
    }

    /**
     * The static method {@code computed} of a built-in's type, if it has one. It takes the arguments that are not
     * constant, for which preparing would not pay.
     */
    public @Nullable Method computed() {
        return computed;
    }

    /** Prepares a converted argument. */
    Object make(@Nullable Object argument) {
        return Objects.requireNonNull(Reflection.invoke(factory, null, argument), factory.getName());
    }

    @Override
    public Object apply(String text) {
        return make(text);
    }

    /** Prepares a converted argument of one call, and charges for it whether or not it was kept. */
    Object forCall(@Nullable Object argument, Context context) {
        if (computed != null) {
            return Objects.requireNonNull(Reflection.invoke(computed, null, argument));
        }
        if (!(argument instanceof String text)) {
            context.work(
                    argument instanceof Collection<?> items
                            ? items.size()
                            : argument instanceof Map<?, ?> map ? map.size() : 1);
            return make(argument);
        }
        context.reserve(text.length());
        if (text.length() > RecentTexts.LONGEST) {
            context.work(text.length());
        }
        return recent.get(text);
    }
}
