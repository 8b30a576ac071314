package io.github.smarty4j.spring.internal.offline;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.framework.Framework;
import io.github.smarty4j.plugin.BlockPlugin;
import io.github.smarty4j.plugin.CompilerTag;
import io.github.smarty4j.plugin.FunctionPlugin;
import io.github.smarty4j.plugin.Modifier;
import io.github.smarty4j.resource.Resource;
import io.github.smarty4j.spring.internal.jdbc.SmartyJdbcProperties;
import io.github.smarty4j.spring.internal.properties.Definitions;
import io.github.smarty4j.spring.internal.properties.OptionProperties;
import io.github.smarty4j.spring.internal.properties.SmartyConfigurationException;
import io.github.smarty4j.spring.internal.tags.ChoiceTags;
import io.github.smarty4j.spring.internal.tags.CsrfTags;
import io.github.smarty4j.spring.internal.tags.FieldTags;
import io.github.smarty4j.spring.internal.tags.FormTags;
import io.github.smarty4j.spring.internal.tags.MessageTags;
import io.github.smarty4j.spring.internal.tags.PageTags;
import io.github.smarty4j.spring.internal.tags.SecurityTags;
import io.github.smarty4j.spring.internal.tags.UrlTags;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Configures an engine for a check as the auto-configuration would, from files and classes alone. No bean is made. */
public final class SpringBootFramework implements Framework {
    /** A bean of one of these types is a plugin of the bean's name. */
    private static final List<Class<?>> NAMED =
            List.of(Modifier.class, FunctionPlugin.class, BlockPlugin.class, CompilerTag.class, Resource.class);

    @Override
    public Setup configure(Smarty.Builder builder, ClassLoader loader, List<Class<?>> classes) {
        Environment environment = PackagedProperties.read(loader);
        Map<String, String> beans;
        try (GenericApplicationContext empty = new GenericApplicationContext()) {
            empty.setClassLoader(loader);
            builder.options(new OptionProperties(environment).bind());
            Definitions definitions = new Definitions(environment, empty, false);
            definitions.registerWith(builder);
            beans = definitions.beans();
        } catch (SmartyConfigurationException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        builder.defaults(registry -> tagClasses(loader)
                .forEach(type -> registry.plugins(type.getName(), type, () -> {
                    throw new SmartyException("the starter's tags run only in an application");
                })));

        Binder binder = Binder.get(environment);
        Set<String> supplied = new HashSet<>();
        if (binder.bind("smarty.jdbc.enabled", Boolean.class).orElse(false)) {
            supplied.add(binder.bindOrCreate("smarty.jdbc", SmartyJdbcProperties.class)
                    .type());
        }
        classes.forEach(type -> addBeanNames(type, supplied));
        return new Setup(
                binder.bind("smarty.suffix", String.class).orElse(".tpl"), supplied, beans, messageBundles(binder));
    }

    private static List<String> messageBundles(Binder binder) {
        boolean open = binder.bind("spring.messages.use-code-as-default-message", Boolean.class)
                        .orElse(false)
                || binder.bind("spring.messages.common-messages", String[].class)
                        .isBound();
        return open
                ? List.of()
                : List.of(
                        binder.bind("spring.messages.basename", String[].class).orElse(new String[] {"messages"}));
    }

    /** Those that {@code SmartyTagsAutoConfiguration} registers, under the same conditions of the class path. */
    private static List<Class<?>> tagClasses(ClassLoader loader) {
        List<Class<?>> types = new ArrayList<>(List.of(MessageTags.class));
        if (ClassUtils.isPresent("org.springframework.web.servlet.DispatcherServlet", loader)) {
            types.addAll(List.of(UrlTags.class, FormTags.class, FieldTags.class, ChoiceTags.class));
            if (ClassUtils.isPresent("org.springframework.data.domain.Page", loader)) {
                types.add(PageTags.class);
            }
            if (ClassUtils.isPresent("org.springframework.security.web.csrf.CsrfToken", loader)) {
                types.addAll(List.of(SecurityTags.class, CsrfTags.class));
            }
        }
        return types;
    }

    private static void addBeanNames(Class<?> type, Set<String> names) {
        MergedAnnotation<Component> component = MergedAnnotations.from(type).get(Component.class);
        if (component.isPresent() && isNamed(type)) {
            String given = component.getString("value");
            names.add(given.isEmpty() ? StringUtils.uncapitalizeAsProperty(ClassUtils.getShortName(type)) : given);
        }
        for (Method method : type.getDeclaredMethods()) {
            MergedAnnotation<Bean> bean = MergedAnnotations.from(method).get(Bean.class);
            if (bean.isPresent() && isNamed(method.getReturnType())) {
                String[] given = bean.getStringArray("name");
                names.add(given.length == 0 ? method.getName() : given[0]);
            }
        }
    }

    private static boolean isNamed(Class<?> type) {
        return NAMED.stream().anyMatch(point -> point.isAssignableFrom(type));
    }
}
