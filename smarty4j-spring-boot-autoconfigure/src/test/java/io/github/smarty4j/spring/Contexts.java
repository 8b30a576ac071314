package io.github.smarty4j.spring;

import io.github.smarty4j.Smarty;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.WebApplicationContext;

/** Application contexts for tests. Boot's auto-configurations are found by simple name, since Boot 4 moved them. */
public final class Contexts {

    private Contexts() {}

    /** The engine alone. */
    public static ApplicationContextRunner plain() {
        return new ApplicationContextRunner().withConfiguration(named("Smarty"));
    }

    /** The engine with Spring MVC, and the templates of the view tests. */
    public static WebApplicationContextRunner web() {
        return new WebApplicationContextRunner()
                .withConfiguration(named("Smarty", "WebMvc", "DispatcherServlet"))
                .withPropertyValues("smarty.template-dir=classpath:/views/");
    }

    public static MockMvc mvc(WebApplicationContext context) {
        return MockMvcBuilders.webAppContextSetup(context).build();
    }

    public static String render(ApplicationContext context, String source) {
        return context.getBean(Smarty.class).fetch("string:" + source, Map.of());
    }

    public static ApplicationContextInitializer<ConfigurableApplicationContext> yaml(String text) {
        return context -> {
            try {
                new YamlPropertySourceLoader()
                        .load("application.yml", new ByteArrayResource(text.getBytes(StandardCharsets.UTF_8)))
                        .forEach(context.getEnvironment().getPropertySources()::addLast);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    /** The property that leaves out the auto-configurations which a plain web application would not have. */
    public static String withoutSecurityOrData() {
        return candidates().stream()
                .filter(name ->
                        name.startsWith("org.springframework") && name.matches("(?i).*(security|jdbc|redis|sql).*"))
                .collect(Collectors.joining(",", "spring.autoconfigure.exclude=", ""));
    }

    public static AutoConfigurations named(String... names) {
        return AutoConfigurations.of(candidates().stream()
                .filter(type -> Arrays.stream(names).anyMatch(name -> type.endsWith("." + name + "AutoConfiguration")))
                .map(type -> ClassUtils.resolveClassName(type, null))
                .toArray(Class<?>[]::new));
    }

    private static List<String> candidates() {
        return ImportCandidates.load(AutoConfiguration.class, null).getCandidates();
    }
}
