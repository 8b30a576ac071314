package io.github.smarty4j.internal.php;

import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** The keys of Java's maps, which unlike PHP's can be of any type. */
public final class MapKeys {
    /** Where the maps come from that hold their entries, and do not compute or fetch them. */
    private static final List<String> LIBRARIES = List.of(
            "java.",
            "kotlin.",
            "com.google.common.collect.",
            "org.apache.commons.collections",
            "org.eclipse.collections.",
            "org.hibernate.collection.",
            "org.springframework.util.");

    private static final ClassValue<Boolean> WALKABLE = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            try {
                String owner = type.getMethod("entrySet").getDeclaringClass().getName();
                for (String library : LIBRARIES) {
                    if (owner.startsWith(library)) {
                        return true;
                    }
                }
                return false;
            } catch (NoSuchMethodException e) {
                throw new LinkageError("a map has no entrySet", e);
            }
        }
    };

    private MapKeys() {}

    /** The key in a PHP array that is made of the map. Numbers that differ stay apart. */
    public static Object normal(@Nullable Object key) {
        boolean floating = key instanceof Double || key instanceof Float;
        return Values.key(floating ? Decimals.shortest(Values.decimal(key)) : key);
    }

    /** The key as a template gets it: one that PHP could not have, such as a date, stays the object that it is. */
    public static @Nullable Object shown(@Nullable Object key) {
        return key instanceof String ? Values.key(key) : key;
    }

    /** Tells whether the engine may go through a map's entries when a template asks for only one. */
    public static boolean mayWalk(Map<?, ?> map) {
        Class<?> type = map.getClass();
        return type.getClassLoader() == null || map instanceof PhpArray || WALKABLE.get(type);
    }

    /** The value under the key that a template means, or else {@code absent}. If that is null, only {@code get} is called. */
    static @Nullable Object find(Map<?, ?> map, @Nullable Object key, @Nullable Object absent) {
        Object given = key instanceof BareFlag flag ? Boolean.valueOf(flag.value()) : key;
        boolean usual = given instanceof String || given instanceof Long || given instanceof Integer;
        Object found = given == null || usual ? absent : lookUp(map, given, absent);
        if (found != absent) {
            return found;
        }
        Object normal = Values.key(key);
        found = lookUp(map, normal, absent);
        if (found == absent && normal instanceof Long index) {
            found = index == index.intValue() ? lookUp(map, index.intValue(), absent) : absent;
            found = found == absent ? lookUp(map, index.toString(), absent) : found;
        }
        if (found != absent) {
            return found;
        }
        return mayWalk(map) ? scan(map, key, normal, absent) : byConstant(map, normal, absent);
    }

    /** The value under a key of another type, such as an enum constant, that prints as a word which the map lacks. */
    public static @Nullable Object findPrinted(Map<?, ?> map, String word) {
        return scan(map, word, word, null);
    }

    private static @Nullable Object lookUp(Map<?, ?> map, Object key, @Nullable Object absent) {
        if (!(map instanceof HashMap)
                && map instanceof SortedMap<?, ?> sorted
                && mayWalk(map)
                && sorted.comparator() == null
                && (sorted.isEmpty() || sorted.firstKey().getClass() != key.getClass())) {
            return absent;
        }
        try {
            Object value = map.get(key);
            return value != null || (absent != null && map.containsKey(key)) ? value : absent;
        } catch (ClassCastException keyOfAnotherType) {
            return absent;
        }
    }

    /** Finds decimals by value, and other keys by what they print. One key tells whether the map has such keys. */
    private static @Nullable Object scan(Map<?, ?> map, @Nullable Object key, Object normal, @Nullable Object absent) {
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            Object own = entry.getKey();
            if (own instanceof String || own instanceof Long || own instanceof Integer || Values.isArray(own)) {
                break;
            }
            boolean decimal = own instanceof BigDecimal || own instanceof Double || own instanceof Float;
            if (decimal
                    ? Values.numeric(key) != null && Values.looseEquals(own, key)
                    : Values.key(own).equals(normal)) {
                return entry.getValue();
            }
        }
        return absent;
    }

    /** A map of the application's own is not searched, but may declare that its keys are of an enum. */
    private static @Nullable Object byConstant(Map<?, ?> map, Object name, @Nullable Object absent) {
        for (Class<?> type = map.getClass(); type != null; type = type.getSuperclass()) {
            Type[] interfaces = type.getGenericInterfaces();
            for (int i = -1; i < interfaces.length; i++) {
                if ((i < 0 ? type.getGenericSuperclass() : interfaces[i]) instanceof ParameterizedType generic
                        && generic.getActualTypeArguments()[0] instanceof Class<?> keys
                        && keys.isEnum()) {
                    for (Object constant : keys.getEnumConstants()) {
                        if (Values.key(constant).equals(name)) {
                            return lookUp(map, constant, absent);
                        }
                    }
                }
            }
        }
        return absent;
    }
}
