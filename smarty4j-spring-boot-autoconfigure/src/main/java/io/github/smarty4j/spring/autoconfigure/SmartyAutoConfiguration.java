package io.github.smarty4j.spring.autoconfigure;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.spring.SmartyCustomizer;
import io.github.smarty4j.spring.SmartyThemeResolver;
import io.github.smarty4j.spring.SmartyViewCustomizer;
import io.github.smarty4j.spring.SmartyViewResolver;
import io.github.smarty4j.spring.internal.beans.DeferredSmarty;
import io.github.smarty4j.spring.internal.beans.ExtensionBeans;
import io.github.smarty4j.spring.internal.caching.RequestWatchConfiguration;
import io.github.smarty4j.spring.internal.caching.SmartyRedisProperties;
import io.github.smarty4j.spring.internal.development.Launch;
import io.github.smarty4j.spring.internal.development.SourceTreeLoader;
import io.github.smarty4j.spring.internal.gettext.SmartyMessageSourceProperties;
import io.github.smarty4j.spring.internal.jdbc.SmartyJdbcProperties;
import io.github.smarty4j.spring.internal.observation.CompileObserver;
import io.github.smarty4j.spring.internal.properties.Definitions;
import io.github.smarty4j.spring.internal.properties.OptionProperties;
import io.github.smarty4j.spring.internal.properties.SmartyConfigurationException;
import io.github.smarty4j.spring.internal.properties.TemplateDirectories;
import io.github.smarty4j.spring.internal.properties.UnknownKeys;
import io.github.smarty4j.spring.internal.properties.UntypedBinder;
import io.micrometer.observation.ObservationRegistry;
import jakarta.servlet.DispatcherType;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.web.ConditionalOnEnabledResourceChain;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;
import org.springframework.core.env.Environment;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.resource.ResourceUrlEncodingFilter;

/** Configures a {@link Smarty} engine from properties and beans and, in a servlet application, its view resolver. */
@AutoConfiguration
@ConditionalOnProperty(name = "smarty.enabled", matchIfMissing = true)
@EnableConfigurationProperties(SmartyProperties.class)
public final class SmartyAutoConfiguration {

    SmartyAutoConfiguration() {}

    /** A new builder for each bean that asks, so that an application's own engine can start from all that is configured. */
    @Bean
    @Scope(BeanDefinition.SCOPE_PROTOTYPE)
    @ConditionalOnMissingBean
    Smarty.Builder smartyBuilder(
            SmartyProperties properties,
            ConfigurableApplicationContext context,
            ObjectProvider<ObservationRegistry> observationRegistry,
            ObjectProvider<SmartyCustomizer> customizers) {
        Environment environment = context.getEnvironment();
        UnknownKeys.check(
                environment,
                SmartyProperties.class,
                SmartyJdbcProperties.class,
                SmartyRedisProperties.class,
                SmartyMessageSourceProperties.class);
        boolean development = isDevelopment(properties, environment);
        ClassLoader application = Objects.requireNonNull(context.getClassLoader());
        ClassLoader loader = development ? new SourceTreeLoader(application) : application;

        Smarty.Builder builder = Smarty.builder().classLoader(loader);
        if (development) {
            builder.compileCheckInterval(Duration.ZERO).option("missing_members", "warn");
        }
        Map<String, Object> options = new OptionProperties(environment).bind();
        builder.options(options);
        if (properties.getCheckTemplateLocation()) {
            new TemplateDirectories(options, loader).warnOfMissing();
        }
        boolean slice = context.containsBean(WebMvcTestAutoConfiguration.class.getName());
        if (slice) {
            // A web slice has no connection to a store, and must not find the pages of an earlier run.
            builder.option("caching_type", "memory");
        }
        new Definitions(environment, context, !slice).registerWith(builder);
        return explained(() -> {
            new ExtensionBeans(context.getBeanFactory()).registerWith(builder);
            observationRegistry.ifUnique(registry -> builder.observer(new CompileObserver(registry)));
            customizers.orderedStream().forEach(customizer -> customizer.customize(builder));
            return builder;
        });
    }

    @Bean
    @Lazy(false)
    @ConditionalOnMissingBean
    Smarty smarty(ObjectProvider<Smarty.Builder> builders) {
        return new DeferredSmarty(() -> {
            Smarty.Builder builder = builders.getObject();
            return explained(builder::build);
        });
    }

    private static <T> T explained(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException refusal) {
            throw new SmartyConfigurationException(
                    "The Smarty engine cannot be built: " + refusal.getMessage(),
                    "Correct the option or the plugin that is named above.",
                    refusal);
        }
    }

    @Bean
    @Lazy(false)
    SmartInitializingSingleton smartyPrecompiler(
            SmartyProperties properties, Environment environment, ObjectProvider<Smarty> smarty) {
        return () -> {
            new OptionProperties(environment).checkDefaultModifiers(smarty::getObject);
            if (properties.getPrecompile()) {
                List<SmartyException> errors = smarty.getObject().compileAll(properties.getSuffix());
                if (!errors.isEmpty()) {
                    throw SmartyConfigurationException.ofTemplates(errors);
                }
            }
        };
    }

    private static boolean isDevelopment(SmartyProperties properties, Environment environment) {
        Boolean stated = properties.getDevelopment();
        return stated != null ? stated : Launch.isDevelopment(environment);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass(ViewResolver.class)
    @Import({RequestWatchConfiguration.class, PageReturnValues.class})
    static class WebMvcConfiguration {

        @Bean
        @ConditionalOnMissingBean
        SmartyViewResolver smartyViewResolver(
                Smarty smarty,
                SmartyProperties properties,
                Environment environment,
                ObjectProvider<SmartyThemeResolver> themeResolver,
                ObjectProvider<SmartyViewCustomizer> customizers,
                ObjectProvider<ObservationRegistry> observationRegistry) {
            SmartyViewResolver resolver = new SmartyViewResolver(smarty);
            resolver.setPrefix(new OptionProperties(environment).viewPrefix(properties.getPrefix()));
            resolver.setSuffix(properties.getSuffix());
            resolver.setViewNames(properties.getViewNames().toArray(new String[0]));
            resolver.setOrder(properties.getOrder());
            resolver.setLayout(properties.getLayout());
            resolver.setDevelopment(isDevelopment(properties, environment));
            resolver.setThemeResolver(themeResolver.getIfAvailable());
            resolver.setCustomizers(customizers.orderedStream().toList());
            observationRegistry.ifUnique(resolver::setObservationRegistry);
            try {
                resolver.setContentType(properties.getContentType());
            } catch (IllegalArgumentException refusal) {
                throw new UntypedBinder(environment)
                        .invalid("smarty.content-type", String.valueOf(refusal.getMessage()), refusal);
            }
            return resolver;
        }

        /** Lets {@code response.encodeURL} give hashed asset names. Boot adds this only for its own engines. */
        @Bean
        @ConditionalOnEnabledResourceChain
        @ConditionalOnMissingBean(
                value = ResourceUrlEncodingFilter.class,
                parameterizedContainer = FilterRegistrationBean.class)
        FilterRegistrationBean<ResourceUrlEncodingFilter> smartyResourceUrlEncodingFilter() {
            FilterRegistrationBean<ResourceUrlEncodingFilter> registration =
                    new FilterRegistrationBean<>(new ResourceUrlEncodingFilter());
            registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ERROR);
            return registration;
        }
    }
}
