package io.github.smarty4j.internal.bind.policy;

import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import io.github.smarty4j.internal.php.ForbiddenTypes;
import io.github.smarty4j.value.PhpArray;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The members that no template may use, whatever the policy. {@link ForbiddenTypes} has the same for types. */
public final class ForbiddenMembers {
    /** What a proxy adds to the object it stands for, and what only the engine may ask of an object. */
    private static final Set<String> PLUMBING = Set.of(
            "org.springframework.aop.framework.Advised",
            "org.springframework.aop.scope.ScopedObject",
            "org.springframework.cglib.proxy.Factory",
            "org.springframework.data.projection.TargetAware",
            "org.hibernate.proxy.HibernateProxy",
            "org.hibernate.proxy.ProxyConfiguration",
            "org.hibernate.collection.spi.PersistentCollection",
            "groovy.lang.GroovyObject",
            "org.hibernate.collection.spi.AbstractPersistentCollection",
            "io.github.smarty4j.value.DynamicMembers");

    /** The methods of the JDK's collections that change nothing. A method that a later JDK adds is refused. */
    private static final Set<String> READING = Set.of(
            "ceiling",
            "ceilingEntry",
            "ceilingKey",
            "contains",
            "containsAll",
            "containsKey",
            "containsValue",
            "descendingKeySet",
            "descendingMap",
            "descendingSet",
            "element",
            "entrySet",
            "equals",
            "first",
            "firstEntry",
            "firstKey",
            "floor",
            "floorEntry",
            "floorKey",
            "get",
            "getFirst",
            "getKey",
            "getLast",
            "getOrDefault",
            "getProperty",
            "getValue",
            "hasNext",
            "hashCode",
            "headMap",
            "headSet",
            "higher",
            "higherEntry",
            "higherKey",
            "indexOf",
            "isEmpty",
            "iterator",
            "keySet",
            "last",
            "lastEntry",
            "lastIndexOf",
            "lastKey",
            "lower",
            "lowerEntry",
            "lowerKey",
            "next",
            "peek",
            "peekFirst",
            "peekLast",
            "reversed",
            "size",
            "stream",
            "subList",
            "subMap",
            "subSet",
            "tailMap",
            "tailSet",
            "toArray",
            "toString",
            "values");

    /** How the names of the mutators that libraries add to collections begin, as in Spring's {@code addAttribute}. */
    private static final List<String> CHANGING = List.of(
            "add", "append", "clear", "compute", "delete", "force", "insert", "merge", "offer", "poll", "pop", "push",
            "put", "remove", "replace", "retain", "set", "sort");

    private ForbiddenMembers() {}

    /**
     * Tells whether a member of this declared type needs each value checked. An application's subclass that also
     * implements a forbidden interface slips through here, and is still refused as a receiver and when printed.
     */
    public static boolean mayHide(Class<?> declared) {
        if (declared.isArray()) {
            return mayHide(declared.getComponentType());
        }
        return declared == Object.class || (declared.isInterface() && !isData(declared));
    }

    /** Tells whether a method would block the thread, or belongs to a proxy and not to the object behind it. */
    public static boolean isHidden(Method method, List<Class<?>> hierarchy) {
        String name = method.getName();
        if (method.getDeclaringClass() == Object.class) {
            return name.equals("wait") || name.startsWith("notify");
        }
        return Names.isPrivate(name) || name.indexOf('$') >= 0 || isPlumbing(method, hierarchy);
    }

    /** Tells whether a method may change the collection that it is called on. */
    public static boolean changesCollection(Method method, Class<?> receiver) {
        if (!isCollection(receiver) || Modifier.isStatic(method.getModifiers())) {
            return false;
        }
        String name = method.getName();
        if (isStandard(method, receiver)) {
            return !READING.contains(name) && !name.equals("getClass");
        }
        for (String verb : CHANGING) {
            if (name.startsWith(verb)
                    && (name.length() == verb.length() || Character.isUpperCase(name.charAt(verb.length())))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the JDK or the engine gave the receiver this method, and not the application. */
    public static boolean isStandard(Method method, Class<?> receiver) {
        for (Class<?> type : Reflection.hierarchy(receiver)) {
            boolean standard =
                    type.getName().startsWith("java.") || ForbiddenTypes.isInternal(type) || type == PhpArray.class;
            if (standard && Reflection.instanceMethod(type, method) != null) {
                return true;
            }
        }
        return false;
    }

    static boolean isCollection(Class<?> type) {
        return Collection.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type)
                || Map.Entry.class.isAssignableFrom(type)
                || Iterator.class.isAssignableFrom(type);
    }

    private static boolean isPlumbing(Method method, List<Class<?>> hierarchy) {
        for (Class<?> type : hierarchy) {
            if (PLUMBING.contains(type.getName()) && Reflection.instanceMethod(type, method) != null) {
                return Reflection.instanceMethod(Object.class, method) == null;
            }
        }
        return false;
    }

    private static boolean isData(Class<?> type) {
        return isCollection(type) || Iterable.class.isAssignableFrom(type) || CharSequence.class.isAssignableFrom(type);
    }
}
