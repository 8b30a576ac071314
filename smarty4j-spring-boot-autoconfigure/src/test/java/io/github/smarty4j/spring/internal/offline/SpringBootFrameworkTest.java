package io.github.smarty4j.spring.internal.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.framework.Framework;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.plugin.FunctionPlugin;
import io.github.smarty4j.plugin.Modifier;
import io.github.smarty4j.resource.Resource;
import io.github.smarty4j.spring.autoconfigure.SmartyAutoConfiguration;
import io.github.smarty4j.spring.autoconfigure.SmartyTagsAutoConfiguration;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

class SpringBootFrameworkTest {
    @TempDir
    Path classes;

    private final Smarty.Builder builder = Smarty.builder();

    @Service("shout")
    abstract static class Shout implements Modifier {}

    @Component
    abstract static class Whisper implements Modifier {}

    abstract static class Beans {
        @Bean
        abstract FunctionPlugin hello();

        @Bean("cms")
        abstract Resource pages();

        @Bean
        abstract String other();
    }

    @Test
    void hasTheTagsOfARunningApplication() throws IOException {
        configure();
        Registrations offline = engine().registrations();
        new WebApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(SmartyAutoConfiguration.class, SmartyTagsAutoConfiguration.class))
                .run(context -> {
                    Registrations running = new EngineAccess(
                                    context.getBean(Smarty.Builder.class).build(), null)
                            .registrations();
                    assertThat(offline.tagNames()).contains("url", "form").isEqualTo(running.tagNames());
                    assertThat(offline.modifierNames()).isEqualTo(running.modifierNames());
                });
    }

    @Test
    void leavesOutTheTagsOfAMissingLibrary() throws IOException {
        configure();
        Set<String> all = engine().registrations().tagNames();
        Smarty.Builder plain = Smarty.builder();
        try (FilteredClassLoader loader = new FilteredClassLoader("org.springframework.security")) {
            new SpringBootFramework().configure(plain, loader, List.of());
        }
        assertThat(new EngineAccess(plain.build(), null).registrations().tagNames())
                .contains("url")
                .isSubsetOf(all)
                .hasSizeLessThan(all.size());
    }

    @Test
    void readsThePropertiesThatHoldInEveryDeployment() throws IOException {
        Files.writeString(classes.resolve("application.properties"), "smarty.suffix=.html\nopen=<{");
        Files.writeString(classes.resolve("application.yml"), """
                smarty:
                  suffix: .loses
                  left-delimiter: ${open}
                  cache-lifetime: ${SET_AT_DEPLOYMENT}
                  constants:
                    SHOP_URL: ${SET_AT_DEPLOYMENT}
                  globals:
                    cart: "@cartService"
                    handle: "@@shop"
                    version: ${SET_AT_DEPLOYMENT}
                  static-classes:
                    Day: java.time.DayOfWeek
                  jdbc.enabled: true
                ---
                spring.config.activate.on-profile: odd
                smarty.left-delimiter: "[["
                """);
        assertThat(configure())
                .isEqualTo(
                        new Framework.Setup(".html", Set.of("db"), Map.of("cart", "cartService"), List.of("messages")));
        assertThat(engine().settings().get(Option.LEFT_DELIMITER)).isEqualTo("<{");
        assertThat(engine().registrations().hasConstant("SHOP_URL")).isTrue();
        assertThat(engine().registrations().globals()).containsOnlyKeys("cart", "handle", "version");
        assertThat(engine().registrations().classAliases()).containsExactly("Day");
    }

    @Test
    void namesAWrongProperty() throws IOException {
        Files.writeString(classes.resolve("application.properties"), "smarty.escape-html=perhaps");
        assertThatThrownBy(this::configure)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("smarty.escape-html");
    }

    @Test
    void knowsPluginBeansByName() throws IOException {
        assertThat(configure(Shout.class, Whisper.class, Beans.class).supplied())
                .containsExactlyInAnyOrder("shout", "springBootFrameworkTest.Whisper", "hello", "cms");
    }

    private Framework.Setup configure(Class<?>... own) throws IOException {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            return ServiceLoader.load(Framework.class, loader)
                    .findFirst()
                    .orElseThrow()
                    .configure(builder, loader, List.of(own));
        }
    }

    private EngineAccess engine() {
        return new EngineAccess(builder.build(), null);
    }
}
