package io.github.smarty4j.internal.php;

import io.github.smarty4j.SmartyException;
import java.lang.reflect.Proxy;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The objects that no template may use or print. Types go by name, so that none is loaded and Spring may be absent. */
public final class ForbiddenTypes {
    private static final Set<String> TYPES = Set.of(
            "java.lang.Class",
            "java.lang.ClassLoader",
            "java.lang.Module",
            "java.lang.ModuleLayer",
            "java.lang.Package",
            "java.lang.Process",
            "java.lang.ProcessBuilder",
            "java.lang.ProcessHandle",
            "java.lang.Runtime",
            "java.lang.SecurityManager",
            "java.lang.StackWalker",
            "java.lang.System",
            "java.lang.Thread",
            "java.lang.ThreadGroup",
            "java.lang.constant.ClassDesc",
            "java.lang.constant.DynamicConstantDesc",
            "java.lang.instrument.Instrumentation",
            "java.lang.reflect.AnnotatedElement",
            "java.lang.reflect.Type",
            "java.lang.management.PlatformManagedObject",
            "java.io.ObjectInput",
            "java.security.ProtectionDomain",
            "java.util.ServiceLoader",
            "java.util.Timer",
            "java.util.concurrent.Executor",
            "java.util.concurrent.Executors",
            "java.util.concurrent.ThreadFactory",
            "javax.management.MBeanServerConnection",
            "javax.naming.Context",
            "javax.script.ScriptEngine",
            "javax.script.ScriptEngineManager",
            "sun.misc.Unsafe",
            "jakarta.servlet.ServletContext",
            "org.springframework.aop.TargetSource",
            "org.springframework.beans.PropertyAccessor",
            "org.springframework.beans.factory.BeanFactory",
            "org.springframework.beans.factory.config.BeanDefinition",
            "org.springframework.core.env.PropertyResolver",
            "org.springframework.core.env.PropertySource",
            "org.springframework.core.io.ResourceLoader",
            "org.springframework.expression.Expression",
            "org.springframework.expression.ExpressionParser",
            "org.springframework.web.servlet.View",
            "org.springframework.web.servlet.ViewResolver",
            "io.github.smarty4j.Smarty",
            "io.github.smarty4j.Template",
            "io.github.smarty4j.Options",
            "io.github.smarty4j.RequestVariables",
            "io.github.smarty4j.SecurityPolicy",
            "io.github.smarty4j.plugin.Body",
            "io.github.smarty4j.plugin.Context",
            "io.github.smarty4j.plugin.Registry",
            "io.github.smarty4j.resource.Resource",
            "io.github.smarty4j.cache.CacheStore",
            "io.github.smarty4j.spring.ViewRequest");

    /** Subclasses of anything here are forbidden; these packages' interfaces are too common to count. */
    private static final List<String> PACKAGES = List.of(
            "java.lang.reflect.",
            "java.lang.invoke.",
            "java.lang.module.",
            "java.lang.management.",
            "jdk.internal.misc.");

    private static final ClassValue<Boolean> VERDICTS = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return judge(type);
        }
    };

    private ForbiddenTypes() {}

    public static boolean includes(Class<?> type) {
        return VERDICTS.get(type);
    }

    /** Fails if the type is forbidden. */
    public static void check(Class<?> type) {
        if (includes(type)) {
            throw new SmartyException("templates may not use a " + type.getTypeName());
        }
    }

    /** Tells whether a class is one of the engine's own. */
    public static boolean isInternal(Class<?> type) {
        return type.getName().startsWith("io.github.smarty4j.internal.")
                || type.getName().startsWith("io.github.smarty4j.spring.internal.");
    }

    private static boolean judge(Class<?> type) {
        if (type.isArray()) {
            return includes(type.getComponentType());
        }
        boolean data = Map.class.isAssignableFrom(type)
                || Map.Entry.class.isAssignableFrom(type)
                || Iterable.class.isAssignableFrom(type)
                || Iterator.class.isAssignableFrom(type)
                || CharSequence.class.isAssignableFrom(type);
        return type == Proxy.class || (isInternal(type) && !data) || isListed(type);
    }

    private static boolean isListed(Class<?> type) {
        if (TYPES.contains(type.getName())) {
            return true;
        }
        for (String prefix : PACKAGES) {
            if (!type.isInterface() && type != Proxy.class && type.getName().startsWith(prefix)) {
                return true;
            }
        }
        for (Class<?> supertype : type.getInterfaces()) {
            if (isListed(supertype)) {
                return true;
            }
        }
        return type.getSuperclass() != null && isListed(type.getSuperclass());
    }
}
