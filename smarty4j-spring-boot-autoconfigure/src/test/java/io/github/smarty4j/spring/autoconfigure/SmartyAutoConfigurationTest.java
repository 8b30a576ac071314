package io.github.smarty4j.spring.autoconfigure;

import static io.github.smarty4j.spring.Contexts.render;
import static io.github.smarty4j.spring.Contexts.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.spring.Contexts;
import io.github.smarty4j.spring.SmartyCustomizer;
import io.github.smarty4j.spring.SmartyViewResolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.mock.env.MockEnvironment;

class SmartyAutoConfigurationTest {

    @Test
    void findsTemplatesOnTheClassPathWithNoConfigurationAndNoWeb() {
        Contexts.plain()
                .withClassLoader(new FilteredClassLoader("org.springframework.web", "jakarta.servlet"))
                .run(context -> {
                    assertThat(context).doesNotHaveBean(SmartyViewResolver.class);
                    Smarty smarty = context.getBean(Smarty.class);
                    String mail = smarty.createTemplate("mail/welcome.tpl")
                            .locale(Locale.GERMAN)
                            .assign("name", "Ada")
                            .fetch();
                    assertThat(mail).isEqualTo("Dear Ada");
                });
    }

    @Test
    void canBeTurnedOff() {
        Contexts.web()
                .withPropertyValues("smarty.enabled=false")
                .run(context ->
                        assertThat(context).doesNotHaveBean(Smarty.class).doesNotHaveBean(SmartyViewResolver.class));
    }

    @Test
    void servesViewsFromTheApplicationsOwnEngine() {
        Smarty own = Smarty.builder()
                .option("template_dir", "classpath:/themes/dark/")
                .build();

        Contexts.web().withBean(Smarty.class, () -> own).run(context -> {
            assertThat(context).getBean(Smarty.class).isSameAs(own);
            assertThat(context.getBean(SmartyViewResolver.class).resolveViewName("night", Locale.ROOT))
                    .isNotNull();
        });
    }

    @Test
    void backsOffFromTheApplicationsOwnResolver() {
        SmartyViewResolver own = new SmartyViewResolver(Smarty.builder().build());

        Contexts.web()
                .withBean("own", SmartyViewResolver.class, () -> own)
                .run(context ->
                        assertThat(context).getBean(SmartyViewResolver.class).isSameAs(own));
    }

    @Configuration(proxyBeanMethods = false)
    static class Customized {
        @Bean
        SmartyCustomizer plainText() {
            return builder -> builder.option("escape_html", false).constant("VERSION", "<2>");
        }
    }

    @Test
    void appliesCustomizersAfterProperties() {
        Contexts.plain()
                .withUserConfiguration(Customized.class)
                .withPropertyValues("smarty.escape-html=true")
                .run(context ->
                        assertThat(render(context, "{$smarty.const.VERSION}")).isEqualTo("<2>"));
    }

    @Test
    void offersAFreshConfiguredBuilderForAnotherEngine() {
        Contexts.plain().withPropertyValues("smarty.globals.shop=A&B").run(context -> {
            Smarty text = context.getBean(Smarty.Builder.class)
                    .option("escape_html", false)
                    .build();

            assertThat(text.fetch("string:{$shop}", Map.of())).isEqualTo("A&B");
            assertThat(render(context, "{$shop}")).isEqualTo("A&amp;B");
        });
    }

    @Test
    void bindsTheResolversProperties() {
        Contexts.web()
                .withPropertyValues(
                        "smarty.order=3", "smarty.prefix=parts/", "smarty.suffix=o.tpl", "smarty.view_names=t*,x")
                .run(context -> {
                    SmartyViewResolver resolver = context.getBean(SmartyViewResolver.class);

                    assertThat(resolver.getOrder()).isEqualTo(3);
                    assertThat(resolver.resolveViewName("typ", Locale.ROOT)).hasToString("SmartyView [parts/typo.tpl]");
                });
    }

    @Test
    void takesEmptyValuesAsDefaults() {
        String empty = """
                smarty:
                  enabled:
                  suffix:
                  order:
                  content-type:
                  view-names:
                  precompile:
                  development:
                  left_delimiter:
                  config_dir:
                  cache_lifetime: ~
                  security:
                  globals:
                  options:
                """;
        Contexts.web().withInitializer(yaml(empty)).run(context -> {
            SmartyViewResolver resolver = context.getBean(SmartyViewResolver.class);

            assertThat(resolver.getOrder()).isEqualTo(SmartyViewResolver.DEFAULT_ORDER);
            assertThat(resolver.resolveViewName("hello", Locale.ROOT).getContentType())
                    .isEqualTo("text/html;charset=UTF-8");
            assertThat(render(context, "{1 + 1}")).isEqualTo("2");
        });
    }

    @Test
    void reportsEveryBrokenTemplateAtStartUpWhenAsked(@TempDir Path directory) throws IOException {
        Files.writeString(directory.resolve("good.tpl"), "{1}");
        Contexts.plain()
                .withPropertyValues("smarty.precompile=true", "smarty.template-dir=" + directory)
                .run(context -> assertThat(context).hasNotFailed());

        Files.writeString(directory.resolve("a.tpl"), "{if $a}");
        Files.writeString(directory.resolve("b.tpl"), "\n{$b|uper}");
        Contexts.plain()
                .withPropertyValues("smarty.template-dir=" + directory)
                .run(context -> assertThat(context).hasNotFailed());
        Contexts.plain()
                .withPropertyValues("smarty.precompile=true", "smarty.template-dir=" + directory)
                .run(context -> assertThat(context).getFailure().hasMessageContainingAll("a.tpl:1:", "b.tpl:2:"));
    }

    @Test
    void tellsBootOfTemplatesBeforeThereAreBeans() {
        MockEnvironment environment =
                new MockEnvironment().withProperty("smarty.options.template_dir", "classpath:/none,classpath:/views");

        assertThat(available("error/404", environment)).isTrue();
        assertThat(available("error/410", environment)).isFalse();
        assertThat(available("error/404", environment.withProperty("smarty.view-names", "pages/*")))
                .isFalse();
    }

    private boolean available(String view, MockEnvironment environment) {
        return new SmartyTemplateAvailabilityProvider()
                .isTemplateAvailable(view, environment, getClass().getClassLoader(), new DefaultResourceLoader());
    }
}
