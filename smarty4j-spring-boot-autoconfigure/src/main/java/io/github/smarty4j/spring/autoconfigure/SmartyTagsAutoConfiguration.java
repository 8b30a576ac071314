package io.github.smarty4j.spring.autoconfigure;

import io.github.smarty4j.spring.DefaultExtension;
import io.github.smarty4j.spring.internal.properties.UntypedBinder;
import io.github.smarty4j.spring.internal.tags.BaseUrl;
import io.github.smarty4j.spring.internal.tags.ChoiceTags;
import io.github.smarty4j.spring.internal.tags.CsrfTags;
import io.github.smarty4j.spring.internal.tags.FieldTags;
import io.github.smarty4j.spring.internal.tags.FormTags;
import io.github.smarty4j.spring.internal.tags.MessageTags;
import io.github.smarty4j.spring.internal.tags.PageTags;
import io.github.smarty4j.spring.internal.tags.SecurityTags;
import io.github.smarty4j.spring.internal.tags.UrlTags;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ConfigurationCondition;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.data.domain.Page;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

/** Registers the starter's tags. Each gives way to an application's plugin of the same name. */
@AutoConfiguration
@ConditionalOnProperty(name = "smarty.enabled", matchIfMissing = true)
@Conditional(SmartyTagsAutoConfiguration.NotExcludedByFormerName.class)
@EnableConfigurationProperties(SmartyProperties.class)
public final class SmartyTagsAutoConfiguration {

    SmartyTagsAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean(name = "smartyMessageTags")
    DefaultExtension smartyMessageTags(ApplicationContext context) {
        return registry -> registry.plugins(new MessageTags(context));
    }

    /** Also where no server runs, since a batch job may send the site's mail. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(value = DispatcherServlet.class, name = "jakarta.servlet.Servlet")
    static class UrlTagsConfiguration {

        @Bean
        @ConditionalOnMissingBean(name = "smartyUrlTags")
        DefaultExtension smartyUrlTags(
                ObjectProvider<ResourceUrlProvider> assets, SmartyProperties properties, Environment environment) {
            UrlTags tags = new UrlTags(
                    assets,
                    environment.getProperty("server.servlet.context-path", ""),
                    environment.getProperty("spring.mvc.servlet.path", ""),
                    baseUrl(properties.getBaseUrl(), environment));
            return registry -> registry.plugins(tags);
        }

        private static @Nullable BaseUrl baseUrl(String url, Environment environment) {
            try {
                return url.isBlank() ? null : BaseUrl.parse(url);
            } catch (IllegalArgumentException refusal) {
                throw new UntypedBinder(environment)
                        .invalid("smarty.base-url", String.valueOf(refusal.getMessage()), refusal);
            }
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass({DispatcherServlet.class, Page.class})
    static class PageTagsConfiguration {

        @Bean
        @ConditionalOnMissingBean(name = "smartyPageTags")
        DefaultExtension smartyPageTags(Environment environment) {
            return registry -> registry.plugins(new PageTags(environment));
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass(DispatcherServlet.class)
    static class FormTagsConfiguration {

        @Bean
        @ConditionalOnMissingBean(name = "smartyFormTags")
        DefaultExtension smartyFormTags() {
            return registry -> {
                registry.plugins(new FormTags());
                registry.plugins(new FieldTags());
                registry.plugins(new ChoiceTags());
            };
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass({DispatcherServlet.class, CsrfToken.class})
    static class SecurityTagsConfiguration {

        @Bean
        @ConditionalOnMissingBean(name = "smartySecurityTags")
        DefaultExtension smartySecurityTags(ApplicationContext context) {
            return registry -> {
                registry.plugins(new SecurityTags(context));
                registry.plugins(new CsrfTags());
            };
        }
    }

    /** A test slice imports this class without looking at Boot's file of replaced names. */
    static class NotExcludedByFormerName implements ConfigurationCondition {
        private static final String FORMER = "io.github.smarty4j.spring.internal.tags.SmartyTagsAutoConfiguration";

        @Override
        public ConfigurationPhase getConfigurationPhase() {
            return ConfigurationPhase.REGISTER_BEAN;
        }

        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            if (context.getRegistry().containsBeanDefinition(WebMvcTestAutoConfiguration.class.getName())) {
                return context.getRegistry().containsBeanDefinition(FORMER);
            }
            return !Binder.get(context.getEnvironment())
                    .bind("spring.autoconfigure.exclude", Bindable.listOf(String.class))
                    .orElse(List.of())
                    .contains(FORMER);
        }
    }
}
