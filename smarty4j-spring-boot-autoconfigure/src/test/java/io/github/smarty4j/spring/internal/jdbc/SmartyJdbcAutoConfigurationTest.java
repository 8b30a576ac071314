package io.github.smarty4j.spring.internal.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.plugin.Extension;
import io.github.smarty4j.spring.SmartyViewResolver;
import io.github.smarty4j.spring.autoconfigure.SmartyAutoConfiguration;
import io.github.smarty4j.spring.autoconfigure.SmartyJdbcAutoConfiguration;
import java.util.Locale;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.ConfigDataApplicationContextInitializer;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class SmartyJdbcAutoConfigurationTest {
    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(SmartyAutoConfiguration.class, SmartyJdbcAutoConfiguration.class))
            .withBean(DataSource.class, () -> new DriverManagerDataSource("jdbc:h2:mem:"));

    @Test
    void isOffUntilEnabled() {
        runner.run(context -> assertThat(context).doesNotHaveBean(Extension.class));
        runner.withPropertyValues("smarty.jdbc.enabled=true")
                .run(context -> assertThat(context).hasSingleBean(Extension.class));
    }

    @Test
    void servesViewsFromTheTable() {
        new WebApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(SmartyAutoConfiguration.class, SmartyJdbcAutoConfiguration.class))
                .withInitializer(new ConfigDataApplicationContextInitializer())
                .withPropertyValues("spring.config.location=classpath:jdbc/views.yml")
                .withBean(DataSource.class, () -> new DriverManagerDataSource("jdbc:h2:mem:views;DB_CLOSE_DELAY=-1"))
                .run(context -> {
                    new JdbcTemplate(context.getBean(DataSource.class))
                            .update("INSERT INTO smarty_template (name, source) VALUES ('home.tpl', '{1 + 1}')");
                    MockHttpServletResponse response = new MockHttpServletResponse();

                    context.getBean(SmartyViewResolver.class)
                            .resolveViewName("home", Locale.ROOT)
                            .render(Map.of(), new MockHttpServletRequest(), response);

                    assertThat(response.getContentAsString()).isEqualTo("2");
                });
    }

    @Test
    void anEmptyValueMeansTheDefault() {
        runner.withPropertyValues("smarty.jdbc.table=", "smarty.jdbc.enabled=", "smarty.jdbc.version-column=")
                .run(context -> assertThat(context.getBean(SmartyJdbcProperties.class))
                        .isEqualTo(new SmartyJdbcProperties(
                                false, "db", "smarty_template", "name", "source", null, false)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            table=t; DROP TABLE t   ==> smarty.jdbc.table must be a plain name
            name-column=1=1 OR name ==> smarty.jdbc.name-column must be a plain name
            source-column=a.b       ==> smarty.jdbc.source-column must be a plain name
            version-column=now()    ==> smarty.jdbc.version-column must be a plain name
            version-column=changed  ==> cannot create smarty.jdbc.version-column
            tabel=t                 ==> Did you mean 'smarty.jdbc.table'?
            """)
    void aBadSettingStopsStartUp(String setting, String reason) {
        runner.withPropertyValues(
                        "smarty.jdbc.enabled=true", "smarty.jdbc.initialize-schema=true", "smarty.jdbc." + setting)
                .run(context -> assertThat(context).getFailure().rootCause().hasMessageContaining(reason));
    }

    @Test
    void saysWhenSpringJdbcIsMissing() {
        runner.withPropertyValues("smarty.jdbc.enabled=true")
                .withClassLoader(new FilteredClassLoader(JdbcTemplate.class))
                .run(context ->
                        assertThat(context).getFailure().rootCause().hasMessageContaining("spring-boot-starter-jdbc"));
    }
}
