package io.github.smarty4j.spring.internal.beans;

import io.github.smarty4j.Observer;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.cache.CacheStore;
import io.github.smarty4j.plugin.BlockPlugin;
import io.github.smarty4j.plugin.CompilerTag;
import io.github.smarty4j.plugin.Extension;
import io.github.smarty4j.plugin.FunctionPlugin;
import io.github.smarty4j.plugin.Modifier;
import io.github.smarty4j.plugin.OutputFilter;
import io.github.smarty4j.plugin.PluginFallback;
import io.github.smarty4j.plugin.PostFilter;
import io.github.smarty4j.plugin.PreFilter;
import io.github.smarty4j.plugin.VariableFilter;
import io.github.smarty4j.resource.Resource;
import io.github.smarty4j.spring.DefaultExtension;
import io.github.smarty4j.value.ValueAdapter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.util.function.SingletonSupplier;

/** Registers every bean that is one of the engine's extension points, under the bean's name where it needs one. */
public final class ExtensionBeans {
    static final List<Class<?>> TYPES = List.of(
            Modifier.class,
            FunctionPlugin.class,
            BlockPlugin.class,
            CompilerTag.class,
            PreFilter.class,
            PostFilter.class,
            OutputFilter.class,
            VariableFilter.class,
            Resource.class,
            PluginFallback.class,
            Observer.class,
            ValueAdapter.class,
            CacheStore.class,
            Extension.class);

    private final ConfigurableListableBeanFactory beans;

    /** Reads the beans of a factory and its ancestors. */
    public ExtensionBeans(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    /** Adds them all. Plugin beans are not created here, so they may depend on the engine. */
    public void registerWith(Smarty.Builder builder) {
        new TaggedBeans(beans).registerWith(builder);
        lazily(
                Modifier.class,
                (name, bean) ->
                        builder.modifier(name, (value, args) -> bean.get().apply(value, args)));
        lazily(
                FunctionPlugin.class,
                (name, bean) ->
                        builder.function(name, (params, context) -> bean.get().call(params, context)));
        lazily(
                BlockPlugin.class,
                (name, bean) -> builder.block(
                        name, (params, body, context) -> bean.get().call(params, body, context)));
        lazily(
                CompilerTag.class,
                (name, bean) ->
                        builder.compilerTag(name, (params, at) -> bean.get().compile(params, at)));
        inOrder(PreFilter.class, builder::preFilter);
        inOrder(PostFilter.class, builder::postFilter);
        inOrder(OutputFilter.class, builder::outputFilter);
        inOrder(VariableFilter.class, builder::variableFilter);
        inOrder(Resource.class, (name, resource) -> {
            switch (name) {
                case "templateFallback" -> builder.templateFallback(resource);
                case "configFallback" -> builder.configFallback(resource);
                default -> builder.resource(name, resource);
            }
        });
        inOrder(
                CacheStore.class,
                (name, store) -> builder.cacheStore(name.replaceFirst("(?<=.)CacheStore$", ""), store));
        inOrder(ValueAdapter.class, (name, adapter) -> adapt(builder, name, adapter));
        beans.getBeanProvider(PluginFallback.class).orderedStream().forEach(builder::fallback);
        beans.getBeanProvider(Observer.class).orderedStream().forEach(builder::observer);
        beans.getBeanProvider(Extension.class).orderedStream().forEach(extension -> {
            if (extension instanceof DefaultExtension) {
                builder.defaults(extension);
            } else {
                builder.extension(extension);
            }
        });
    }

    /** A lambda's class does not tell what it adapts, but the method that declares the bean does. */
    @SuppressWarnings("unchecked") // The type is the adapter's own type argument.
    private <T> void adapt(Smarty.Builder builder, String name, ValueAdapter<T> adapter) {
        Class<?> type =
                ResolvableType.forInstance(adapter).as(ValueAdapter.class).resolveGeneric();
        if (type == null && beans.containsBeanDefinition(name)) {
            type = beans.getMergedBeanDefinition(name)
                    .getResolvableType()
                    .as(ValueAdapter.class)
                    .resolveGeneric();
        }
        if (type == null) {
            throw new IllegalArgumentException(
                    "the bean '" + name + "' must declare the type that it adapts, as in ValueAdapter<Money>");
        }
        builder.adapter((Class<T>) type, adapter);
    }

    private <T> void lazily(Class<T> type, BiConsumer<String, Supplier<T>> registrar) {
        for (String name : names(type)) {
            registrar.accept(name, SingletonSupplier.of(() -> beans.getBean(name, type))::obtain);
        }
    }

    private <T> void inOrder(Class<T> type, BiConsumer<String, T> registrar) {
        Map<String, T> named = new LinkedHashMap<>();
        for (String name : names(type)) {
            named.put(name, beans.getBean(name, type));
        }
        // Only a provider knows the order given on a @Bean method, and it does not tell the names.
        List<T> ordered = beans.getBeanProvider(type).orderedStream().toList();
        named.entrySet().stream()
                .sorted(Comparator.comparingInt(bean -> ordered.indexOf(bean.getValue())))
                .forEach(bean -> registrar.accept(bean.getKey(), bean.getValue()));
    }

    private Set<String> names(Class<?> type) {
        return TaggedBeans.withoutScopedTargets(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, type));
    }
}
