package io.github.smarty4j.spring.internal.beans;

import io.github.smarty4j.spring.SmartyCustomizer;
import io.github.smarty4j.spring.SmartyExtension;
import io.github.smarty4j.spring.SmartyThemeResolver;
import io.github.smarty4j.spring.SmartyViewCustomizer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.context.TypeExcludeFilter;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.core.type.filter.TypeFilter;
import org.springframework.stereotype.Component;

/**
 * Adds the application's Smarty components to a {@code @WebMvcTest}, whose own scan leaves them out. They are lazy, so
 * a test need not mock what a plugin depends on unless its page calls that plugin.
 */
public final class SliceScanner implements ImportBeanDefinitionRegistrar {
    private final BeanFactory beans;
    private final Environment environment;
    private final ResourceLoader resourceLoader;

    SliceScanner(BeanFactory beans, Environment environment, ResourceLoader resourceLoader) {
        this.beans = beans;
        this.environment = environment;
        this.resourceLoader = resourceLoader;
    }

    @Override
    public void registerBeanDefinitions(AnnotationMetadata importer, BeanDefinitionRegistry registry) {
        if (!AutoConfigurationPackages.has(beans)) {
            return;
        }
        ClassPathBeanDefinitionScanner scanner =
                new ClassPathBeanDefinitionScanner(registry, false, environment, resourceLoader);
        scanner.setIncludeAnnotationConfig(false);
        scanner.getBeanDefinitionDefaults().setLazyInit(true);
        scanner.addIncludeFilter(new AnnotationTypeFilter(SmartyExtension.class));
        scanner.addIncludeFilter(new AssignableTypeFilter(SmartyCustomizer.class));
        scanner.addIncludeFilter(new AssignableTypeFilter(SmartyViewCustomizer.class));
        scanner.addIncludeFilter(new AssignableTypeFilter(SmartyThemeResolver.class));
        ExtensionBeans.TYPES.forEach(type -> scanner.addIncludeFilter(new AssignableTypeFilter(type)));

        TypeFilter components = new AnnotationTypeFilter(Component.class);
        scanner.addExcludeFilter((reader, readers) -> !components.match(reader, readers));
        Set<String> defined = definedClasses(registry);
        scanner.addExcludeFilter(
                (reader, readers) -> defined.contains(reader.getClassMetadata().getClassName()));
        testClassFilters().forEach(scanner::addExcludeFilter);
        scanner.scan(AutoConfigurationPackages.get(beans).toArray(new String[0]));
    }

    private static Set<String> definedClasses(BeanDefinitionRegistry registry) {
        return Arrays.stream(registry.getBeanDefinitionNames())
                .map(registry::getBeanDefinition)
                .map(BeanDefinition::getBeanClassName)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    /** Boot's filter for the components that other tests declare. Its class is not on this module's class path. */
    private List<TypeExcludeFilter> testClassFilters() {
        return ((ListableBeanFactory) beans)
                .getBeansOfType(TypeExcludeFilter.class, false, false).values().stream()
                        .filter(filter -> filter.getClass().getSimpleName().equals("TestTypeExcludeFilter"))
                        .toList();
    }
}
