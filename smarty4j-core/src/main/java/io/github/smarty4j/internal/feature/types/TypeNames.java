package io.github.smarty4j.internal.feature.types;

import io.github.smarty4j.internal.bind.member.Optionals;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import io.github.smarty4j.internal.php.ForbiddenTypes;
import io.github.smarty4j.internal.php.Libraries;
import io.github.smarty4j.value.PhpArray;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes the type of a value as a declaration would. It calls no getter, and uses up or loads no collection. */
final class TypeNames {
    private static final String ANY = "Object";
    private static final int DEEPEST = 3;
    private static final int MOST_ELEMENTS = 100;
    private static final int MOST_ALTERNATIVES = 4;

    private TypeNames() {}

    /** Returns null for what shows no type. An empty collection has {@code <>} for its arguments. */
    static @Nullable String of(@Nullable Object value) {
        return of(value, 0);
    }

    private static @Nullable String of(@Nullable Object given, int depth) {
        Object value = Optionals.unwrap(given);
        if (value == null || (value instanceof PhpArray array && array.isEmpty())) {
            return null;
        } else if (value instanceof CharSequence) {
            return "String";
        } else if (depth > DEEPEST) {
            return ANY;
        } else if (value instanceof PhpArray array) {
            return array.isList() ? "List<" + elements(array.values(), depth) + ">" : "Map";
        }
        Class<?> type = Libraries.unproxied(
                value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass());
        if (value instanceof Collection<?> collection && isStandard(type)) {
            String kind = value instanceof List ? "List" : value instanceof Set ? "Set" : "Collection";
            return type.getName().startsWith("java.") ? kind + "<" + elements(collection, depth) + ">" : kind;
        } else if (value instanceof Map<?, ?> map && isStandard(type)) {
            return type.getName().startsWith("java.") ? map(map, depth) : "Map";
        } else if (type.getName().matches("org\\.springframework\\.data\\.domain\\.(Page|Slice)Impl")) {
            List<Object> rows = new ArrayList<>();
            ((Iterable<?>) value).forEach(rows::add);
            return type.getName().replace("Impl", "") + "<" + elements(rows, depth) + ">";
        }
        return ForbiddenTypes.isInternal(type) ? ANY : name(type);
    }

    /** Tells whether a collection's class is one that no model would be declared with. */
    private static boolean isStandard(Class<?> type) {
        return type.getName().matches("(java|kotlin|org\\.hibernate)\\..*")
                || ForbiddenTypes.isInternal(type)
                || type.getCanonicalName() == null;
    }

    /** A map of names to values of different types stands for a record, and its other keys may hold anything. */
    private static String map(Map<?, ?> map, int depth) {
        String values = elements(map.values(), depth);
        if (values.isEmpty()) {
            return "Map<>";
        }
        boolean uniform = !values.contains("|") && values.contains(".") && !values.startsWith("java.");
        return "Map<" + elements(map.keySet(), depth) + ", " + (uniform ? values : ANY) + ">";
    }

    private static String elements(Collection<?> collection, int depth) {
        Set<String> names = new TreeSet<>();
        collection.stream()
                .limit(MOST_ELEMENTS)
                .map(element -> of(element, depth + 1))
                .filter(Objects::nonNull)
                .forEach(names::add);
        if (names.size() > 1) {
            names.removeIf(name -> name.endsWith("<>"));
        }
        return names.size() > MOST_ALTERNATIVES || names.contains(ANY)
                ? ANY
                : String.join("|", names).replace("<>", "");
    }

    /** A class that a template could not name, such as a proxy's or a lambda's, goes by its first supertype that it can. */
    private static String name(Class<?> type) {
        for (Class<?> each : Reflection.hierarchy(type)) {
            boolean hidden = each.getName().startsWith("java.") && !Modifier.isPublic(each.getModifiers());
            String name = each.getCanonicalName();
            if (name != null
                    && each != Object.class
                    && each != Proxy.class
                    && !Proxy.isProxyClass(each)
                    && !hidden
                    && !name.startsWith("sun.")
                    && !name.startsWith("jdk.")
                    && !name.contains("$MockitoMock$")) {
                return name.replaceFirst("^java\\.lang\\.(?=[A-Z])", "");
            }
        }
        return ANY;
    }
}
