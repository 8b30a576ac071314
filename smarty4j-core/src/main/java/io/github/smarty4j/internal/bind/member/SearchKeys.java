package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.internal.php.MapKeys;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives what a collection is searched for the type of what it holds. A template's 1 is a {@code Long}, which {@code
 * $ids->contains(1)} would never find among integers.
 */
final class SearchKeys {
    private static final Set<String> OF_MAPS = Set.of("get", "getOrDefault", "containsKey");
    private static final Set<String> OF_COLLECTIONS = Set.of("contains", "indexOf", "lastIndexOf");

    private SearchKeys() {}

    /** Tells whether a method's first argument is such a key. */
    static boolean areTakenBy(Method method, Class<?> receiver) {
        return method.getParameterCount() > 0
                && method.getParameterTypes()[0] == Object.class
                && (Map.class.isAssignableFrom(receiver)
                        ? OF_MAPS.contains(method.getName())
                        : Collection.class.isAssignableFrom(receiver) && OF_COLLECTIONS.contains(method.getName()));
    }

    /** Converts a number or a name to the type of the first key or element, if nothing is lost. */
    static @Nullable Object adapt(Object searched, @Nullable Object key) {
        if (!(key instanceof Number || key instanceof String)
                || (searched instanceof Map<?, ?> own && !MapKeys.mayWalk(own))) {
            return key;
        }
        Iterator<?> held = (searched instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) searched).iterator();
        Object first = held.hasNext() ? held.next() : null;
        if (first instanceof Enum<?> constant) {
            return convert(key, constant.getDeclaringClass());
        }
        boolean otherNumber = first instanceof Number && key instanceof Number && first.getClass() != key.getClass();
        return first != null && otherNumber && !holds(searched, key) ? convert(key, first.getClass()) : key;
    }

    /** A collection of mixed numbers may hold the key as it is. */
    private static boolean holds(Object searched, Object key) {
        try {
            return searched instanceof Map<?, ?> map ? map.containsKey(key) : ((Collection<?>) searched).contains(key);
        } catch (ClassCastException sortedByAnotherType) {
            return false;
        }
    }

    private static Object convert(Object key, Class<?> type) {
        try {
            return ArgumentConversion.convert(key, type);
        } catch (ArgumentConversion.Mismatch e) {
            return key;
        }
    }
}
