package io.github.smarty4j.spring.autoconfigure;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.spring.gettext.GettextMessageSource;
import io.github.smarty4j.spring.internal.gettext.SmartyMessageSourceProperties;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.support.AbstractApplicationContext;

/**
 * Makes the catalogues the parent of the application's message source. As a parent they displace nothing: Boot's
 * {@code messages.properties} keeps working, and there is still one bean to inject.
 */
@AutoConfiguration(after = SmartyAutoConfiguration.class)
@ConditionalOnProperty(name = "smarty.enabled", matchIfMissing = true)
@EnableConfigurationProperties(SmartyMessageSourceProperties.class)
public final class SmartyMessageSourceAutoConfiguration {

    SmartyMessageSourceAutoConfiguration() {}

    @Bean
    @Lazy(false)
    SmartInitializingSingleton smartyMessageSourceInstaller(
            ApplicationContext context, ObjectProvider<Smarty> engines, SmartyMessageSourceProperties properties) {
        return () -> {
            Smarty smarty = properties.enabled() ? engines.getIfUnique() : null;
            if (smarty != null
                    && context.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME)
                            instanceof HierarchicalMessageSource own
                    && !(own instanceof GettextMessageSource)) {
                String domain = properties.domain();
                GettextMessageSource catalogues = new GettextMessageSource(
                        smarty::translations, domain == null || domain.isEmpty() ? null : domain);
                catalogues.setParentMessageSource(own.getParentMessageSource());
                own.setParentMessageSource(catalogues);
            }
        };
    }
}
