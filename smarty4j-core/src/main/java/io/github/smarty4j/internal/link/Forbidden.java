package io.github.smarty4j.internal.link;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.value.PhpArray;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What no template may reach, whatever the policy. Types go by name, so that none is loaded and Spring may be absent. */
final class Forbidden {
    private static final String ENGINE = "io.github.smarty4j.";

    private static final Set<String> TYPES = Set.of(
            "java.lang.Class", "java.lang.ClassLoader", "java.lang.Module", "java.lang.ModuleLayer", "java.lang.Package",
            "java.lang.Process", "java.lang.ProcessBuilder", "java.lang.ProcessHandle", "java.lang.Runtime",
            "java.lang.SecurityManager", "java.lang.StackWalker", "java.lang.System", "java.lang.Thread",
            "java.lang.ThreadGroup", "java.lang.instrument.Instrumentation", "java.lang.reflect.AnnotatedElement",
            "java.lang.reflect.Type", "java.lang.management.PlatformManagedObject", "java.io.ObjectInput",
            "java.security.ProtectionDomain", "java.util.ServiceLoader", "java.util.Timer",
            "java.util.concurrent.Executor", "java.util.concurrent.Executors", "java.util.concurrent.ThreadFactory",
            "javax.management.MBeanServerConnection", "javax.naming.Context", "javax.script.ScriptEngine",
            "javax.script.ScriptEngineManager", "sun.misc.Unsafe", "jakarta.servlet.ServletContext",
            "org.springframework.aop.TargetSource", "org.springframework.beans.PropertyAccessor",
            "org.springframework.beans.factory.BeanFactory", "org.springframework.beans.factory.config.BeanDefinition",
            "org.springframework.core.env.PropertyResolver", "org.springframework.core.env.PropertySource",
            "org.springframework.core.io.ResourceLoader", "org.springframework.expression.Expression",
            "org.springframework.expression.ExpressionParser", "org.springframework.web.servlet.View",
            "org.springframework.web.servlet.ViewResolver",
            "io.github.smarty4j.Smarty", "io.github.smarty4j.Template", "io.github.smarty4j.Options",
            "io.github.smarty4j.RequestVariables", "io.github.smarty4j.SecurityPolicy",
            "io.github.smarty4j.plugin.Body", "io.github.smarty4j.plugin.Context", "io.github.smarty4j.plugin.Registry",
            "io.github.smarty4j.resource.Resource");

    /** Subclasses of anything here are forbidden; these packages' interfaces are too common to count. */
    private static final List<String> PACKAGES =
            List.of("java.lang.reflect.", "java.lang.invoke.", "java.lang.module.", "java.lang.management.", "jdk.internal.misc.");

    /** What a proxy adds to the object it stands for. */
    private static final Set<String> PLUMBING = Set.of(
            "org.springframework.aop.framework.Advised", "org.springframework.aop.scope.ScopedObject",
            "org.springframework.cglib.proxy.Factory", "org.springframework.data.projection.TargetAware",
            "org.hibernate.proxy.HibernateProxy", "org.hibernate.proxy.ProxyConfiguration",
            "org.hibernate.collection.spi.PersistentCollection", "groovy.lang.GroovyObject");

    /** The methods of the JDK's collections that change nothing. A method that a later JDK adds is refused. */
    private static final Set<String> READING = Set.of(
            "ceiling", "ceilingEntry", "ceilingKey", "contains", "containsAll", "containsKey", "containsValue",
            "descendingKeySet", "descendingMap", "descendingSet", "element", "entrySet", "equals", "first", "firstEntry",
            "firstKey", "floor", "floorEntry", "floorKey", "get", "getFirst", "getKey", "getLast", "getOrDefault",
            "getProperty", "getValue", "hasNext", "hashCode", "headMap", "headSet", "higher", "higherEntry", "higherKey",
            "indexOf", "isEmpty", "iterator", "keySet", "last", "lastEntry", "lastIndexOf", "lastKey", "lower",
            "lowerEntry", "lowerKey", "next", "peek", "peekFirst", "peekLast", "reversed", "size", "stream", "subList",
            "subMap", "subSet", "tailMap", "tailSet", "toArray", "toString", "values");

    /** How the names of the mutators that libraries add to collections begin, as in Spring's {@code addAttribute}. */
    private static final List<String> CHANGING = List.of(
            "add", "append", "clear", "compute", "delete", "force", "insert", "merge", "offer", "poll", "pop", "push", "put",
            "remove", "replace", "retain", "set", "sort");

    private static final ClassValue<Boolean> VERDICTS = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return judge(type);
        }
    };

    private Forbidden() {}

    static boolean isForbidden(Class<?> type) {
        return VERDICTS.get(type);
    }

    static SmartyException refusal(Class<?> type) {
        return new SmartyException("templates may not use a " + type.getTypeName());
    }

    static void check(Class<?> type) {
        if (isForbidden(type)) {
            throw refusal(type);
        }
    }

    /**
     * Tells whether a member of this declared type needs each value checked. An application's subclass that also
     * implements a forbidden interface slips through here, and is still refused as a receiver and when printed.
     */
    static boolean mayHide(Class<?> declared) {
        if (declared.isArray()) {
            return mayHide(declared.getComponentType());
        }
        return declared == Object.class || (declared.isInterface() && !isData(declared));
    }

    /** Tells whether a method would block the thread, or belongs to a proxy and not to the object behind it. */
    static boolean isHidden(Method method, List<Class<?>> hierarchy) {
        String name = method.getName();
        if (method.getDeclaringClass() == Object.class) {
            return name.equals("wait") || name.startsWith("notify");
        }
        return Names.isPrivate(name) || name.indexOf('$') >= 0 || isPlumbing(method, hierarchy);
    }

    /** Tells whether a method may change the collection that it is called on. */
    static boolean changesCollection(Method method, Class<?> receiver) {
        if (!isCollection(receiver) || Modifier.isStatic(method.getModifiers())) {
            return false;
        }
        String name = method.getName();
        if (isStandard(method, receiver)) {
            return !READING.contains(name) && !name.equals("getClass");
        }
        for (String verb : CHANGING) {
            if (name.startsWith(verb) && (name.length() == verb.length() || Character.isUpperCase(name.charAt(verb.length())))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the JDK or the engine gave the receiver this method, and not the application. */
    static boolean isStandard(Method method, Class<?> receiver) {
        for (Class<?> type : Reflection.hierarchy(receiver)) {
            boolean standard = type.getName().startsWith("java.") || isInternal(type) || type == PhpArray.class;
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
                return true;
            }
        }
        return false;
    }

    private static boolean judge(Class<?> type) {
        if (type.isArray()) {
            return isForbidden(type.getComponentType());
        }
        if ((isInternal(type) && !isData(type)) || type == Proxy.class) {
            return true;
        }
        for (Class<?> each : Reflection.hierarchy(type)) {
            if (TYPES.contains(each.getName())) {
                return true;
            }
            if (!each.isInterface() && each != Proxy.class) {
                for (String prefix : PACKAGES) {
                    if (each.getName().startsWith(prefix)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean isInternal(Class<?> type) {
        return type.getName().startsWith(ENGINE + "internal.");
    }

    private static boolean isData(Class<?> type) {
        return isCollection(type) || Iterable.class.isAssignableFrom(type) || CharSequence.class.isAssignableFrom(type);
    }
}
