package io.github.smarty4j.internal.bind.member;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Remembers a value for each class without pinning a class loader. A {@link ClassValue} alone would hang our objects,
 * and so our loader, on classes that outlive it, such as {@code String}; those are kept in a map of our own.
 */
abstract class ByClass<T> {
    private final Map<Class<?>, T> lasting = new ConcurrentHashMap<>();
    private final ClassValue<T> passing = new ClassValue<>() {
        @Override
        protected T computeValue(Class<?> type) {
            return compute(type);
        }
    };

    abstract T compute(Class<?> type);

    final T get(Class<?> type) {
        T value = lasting.get(type);
        if (value != null) {
            return value;
        }
        if (!outlivesEngine(type)) {
            return passing.get(type);
        }
        value = compute(type);
        lasting.put(type, value);
        return value;
    }

    private static boolean outlivesEngine(Class<?> type) {
        ClassLoader theirs = type.getClassLoader();
        for (ClassLoader ours = ByClass.class.getClassLoader(); ours != null; ours = ours.getParent()) {
            if (ours == theirs) {
                return true;
            }
        }
        return theirs == null;
    }
}
