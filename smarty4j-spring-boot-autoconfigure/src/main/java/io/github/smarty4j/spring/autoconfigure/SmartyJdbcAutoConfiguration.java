package io.github.smarty4j.spring.autoconfigure;

import io.github.smarty4j.plugin.Extension;
import io.github.smarty4j.spring.internal.jdbc.JdbcResource;
import io.github.smarty4j.spring.internal.jdbc.SmartyJdbcProperties;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;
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
    static class ResourceConfiguration {
        private static final String SCHEMA = "io/github/smarty4j/spring/jdbc/schema.sql";

        @Bean
        @ConditionalOnMissingBean(name = "smartyJdbcResource")
        Extension smartyJdbcResource(DataSource dataSource, SmartyJdbcProperties properties) throws IOException {
            JdbcTemplate jdbc = new JdbcTemplate(dataSource);
            if (properties.initializeSchema()) {
                jdbc.execute(schema(properties));
            }
            return registry -> registry.resource(properties.type(), new JdbcResource(jdbc, properties));
        }

        private static String schema(SmartyJdbcProperties properties) throws IOException {
            if (properties.versionColumn() != null) {
                throw new IllegalStateException(
                        "smarty.jdbc.initialize-schema cannot create smarty.jdbc.version-column,"
                                + " whose type and upkeep are the application's. Create the table yourself");
            }
            Map<String, String> names = Map.of(
                    "smarty_template", properties.table(),
                    "name", properties.nameColumn(),
                    "source", properties.sourceColumn());
            String shipped = new ClassPathResource(SCHEMA, JdbcResource.class.getClassLoader())
                    .getContentAsString(StandardCharsets.UTF_8);
            return Pattern.compile("\\w+")
                    .matcher(shipped)
                    .replaceAll(word -> names.getOrDefault(word.group(), word.group()));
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
