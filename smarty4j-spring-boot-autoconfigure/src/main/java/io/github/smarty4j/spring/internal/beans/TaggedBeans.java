package io.github.smarty4j.spring.internal.beans;

import io.github.smarty4j.plugin.Registry;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.spring.SmartyExtension;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.framework.autoproxy.AutoProxyUtils;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.annotation.MergedAnnotations.SearchStrategy;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Registers the plugin methods of {@link SmartyExtension} beans by their types, without creating the beans. */
final class TaggedBeans {
    private final ConfigurableListableBeanFactory beans;

    TaggedBeans(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    /** A bean behind a scoped proxy is defined twice, and must be reached through the proxy. */
    static Set<String> withoutScopedTargets(String[] names) {
        Set<String> result = new LinkedHashSet<>();
        for (String name : names) {
            result.add(ScopedProxyUtils.isScopedTarget(name) ? ScopedProxyUtils.getOriginalBeanName(name) : name);
        }
        return result;
    }

    void registerWith(Registry<?> registry) {
        String[] names = BeanFactoryUtils.beanNamesForAnnotationIncludingAncestors(beans, SmartyExtension.class);
        for (String name : withoutScopedTargets(names)) {
            Class<?> type = typeOf(name);
            if (hasPlugins(type)) {
                registry.plugins("bean '" + name + "'", type, new TaggedBean(beans, name, type));
            } else if (!isOtherExtension(type)) {
                throw new IllegalStateException("Bean '" + name + "' is tagged @SmartyExtension, but " + type.getName()
                        + " has no @SmartyModifier, @SmartyFunction or @SmartyBlock method");
            }
        }
    }

    private Class<?> typeOf(String name) {
        String scoped = ScopedProxyUtils.getTargetBeanName(name);
        Class<?> declared = AutoProxyUtils.determineTargetClass(beans, beans.containsBean(scoped) ? scoped : name);
        if (declared != null && hasPlugins(declared)) {
            return ClassUtils.getUserClass(declared);
        }
        // A @Bean method may declare a wider type than the one that has the annotations.
        return ClassUtils.getUserClass(AopProxyUtils.ultimateTargetClass(beans.getBean(name)));
    }

    private static boolean hasPlugins(Class<?> type) {
        return Arrays.stream(ReflectionUtils.getAllDeclaredMethods(type)).anyMatch(TaggedBeans::isPlugin);
    }

    private static boolean isPlugin(Method method) {
        MergedAnnotations annotations = MergedAnnotations.from(method, SearchStrategy.TYPE_HIERARCHY);
        return annotations.isPresent(SmartyModifier.class)
                || annotations.isPresent(SmartyFunction.class)
                || annotations.isPresent(SmartyBlock.class);
    }

    private static boolean isOtherExtension(Class<?> type) {
        return ExtensionBeans.TYPES.stream().anyMatch(point -> point.isAssignableFrom(type));
    }
}
