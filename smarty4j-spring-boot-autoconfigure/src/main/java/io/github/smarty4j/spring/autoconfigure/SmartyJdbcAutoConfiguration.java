package io.github.smarty4j.spring.autoconfigure;

import io.github.smarty4j.plugin.Extension;
import io.github.smarty4j.spring.internal.jdbc.JdbcResource;
import io.github.smarty4j.spring.internal.jdbc.SmartyJdbcProperties;
import io.github.smarty4j.spring.internal.jdbc.TemplateTable;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.jdbc.core.JdbcTemplate;

/** Serves names such as {@code db:home} from the application's {@link DataSource}, if {@code smarty.jdbc.enabled}. */
@AutoConfiguration
@ConditionalOnProperty(name = "smarty.enabled", matchIfMissing = true)
@EnableConfigurationProperties(SmartyJdbcProperties.class)
public final class SmartyJdbcAutoConfiguration {

    SmartyJdbcAutoConfiguration() {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnProperty(name = "smarty.jdbc.enabled", havingValue = "true")
    @ConditionalOnClass(JdbcTemplate.class)
    @ConditionalOnMissingBean(name = "smartyJdbcResource")
    static class ResourceConfiguration {

        @Bean
        TemplateTable smartyTemplateTable(DataSource dataSource, SmartyJdbcProperties properties) {
            return new TemplateTable(dataSource, properties);
        }

        @Bean
        @DependsOn("smartyTemplateTable")
        Extension smartyJdbcResource(DataSource dataSource, SmartyJdbcProperties properties) {
            return registry -> registry.resource(properties.type(), new JdbcResource(dataSource, properties));
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnProperty(name = "smarty.jdbc.enabled", havingValue = "true")
    @ConditionalOnMissingClass("org.springframework.jdbc.core.JdbcTemplate")
    static class MissingJdbcConfiguration {

        MissingJdbcConfiguration() {
            throw new IllegalStateException("smarty.jdbc.enabled needs spring-boot-starter-jdbc on the class path");
        }
    }
}
