package io.github.smarty4j.spring.internal.caching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.cache.CacheSelection;
import io.github.smarty4j.cache.CacheStore;
import io.github.smarty4j.internal.feature.cache.MemoryStore;
import io.github.smarty4j.spring.Contexts;
import io.github.smarty4j.spring.SmartyViewCustomizer;
import io.github.smarty4j.spring.autoconfigure.SmartyCacheAutoConfiguration;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;

class SmartyCacheAutoConfigurationTest {
    private final ApplicationContextRunner runner = Contexts.plain()
            .withConfiguration(AutoConfigurations.of(SmartyCacheAutoConfiguration.class))
            .withPropertyValues("smarty.caching=true", "smarty.cache-store-timeout=60");

    private static String render(ApplicationContext context, String id, String name) {
        return context.getBean(Smarty.class)
                .createTemplate("string:Dear {$name}")
                .cacheId(id)
                .assign("name", name)
                .fetch();
    }

    private static MeterRegistry meters(ApplicationContext context) {
        MeterRegistry registry = new SimpleMeterRegistry();
        context.getBean(MeterBinder.class).bindTo(registry);
        return registry;
    }

    @Test
    void cachesADirectRenderOnlyIfItHasAnId() {
        runner.run(context -> assertThat(List.of(
                        render(context, "", "Ada"),
                        render(context, "", "Bob"),
                        render(context, "id", "Ada"),
                        render(context, "id", "Bob")))
                .containsExactly("Dear Ada", "Dear Bob", "Dear Ada", "Dear Ada"));
    }

    @Test
    void beginsToWatchRequestsWhenACustomizerTurnsCachingOn() {
        AtomicInteger visits = new AtomicInteger();
        Contexts.web()
                .withBean(
                        SmartyViewCustomizer.class,
                        () -> (template, view) ->
                                template.option("caching", true).assign("name", visits.incrementAndGet()))
                .withBean(Greeter.class)
                .run(context -> {
                    MockMvc mvc = MockMvcBuilders.webAppContextSetup(context)
                            .addFilters(context.getBean("smartyWatchFilter", FilterRegistrationBean.class)
                                    .getFilter())
                            .build();
                    for (String shown : List.of("1", "2", "2")) {
                        assertThat(mvc.perform(MockMvcRequestBuilders.get("/"))
                                        .andReturn()
                                        .getResponse()
                                        .getContentAsString())
                                .contains(shown);
                    }
                });
    }

    @Controller
    static class Greeter {
        @GetMapping("/")
        String hello() {
            return "hello";
        }
    }

    @Test
    void countsHitsAndMisses() {
        runner.run(context -> {
            List.of("a", "a", "a", "b", "a").forEach(id -> render(context, id, "Ada"));

            assertThat(meters(context)
                            .get("smarty.cache.gets")
                            .tag("result", "hit")
                            .functionCounter()
                            .count())
                    .isEqualTo(3);
            assertThat(meters(context)
                            .get("smarty.cache.gets")
                            .tag("result", "miss")
                            .functionCounter()
                            .count())
                    .isEqualTo(2);
        });
    }

    @Test
    void usesAStoreBeanByItsName() {
        CacheStore store = new MemoryStore(100_000);

        runner.withBean("teamCacheStore", CacheStore.class, () -> store)
                .withPropertyValues("smarty.caching-type=team")
                .run(context -> render(context, "id", "Ada"));

        assertThatCode(() -> assertThat(store.clear(CacheSelection.ALL)).isOne())
                .doesNotThrowAnyException();
    }

    @Test
    void countsTheErrorsOfAStore(@TempDir Path directory) throws IOException {
        Path notADirectory = Files.createFile(directory.resolve("file"));

        runner.withPropertyValues("smarty.caching-type=file", "smarty.cache-dir=" + notADirectory)
                .run(context -> {
                    assertThat(render(context, "id", "Ada")).isEqualTo("Dear Ada");
                    assertThat(meters(context)
                                    .get("smarty.cache.errors")
                                    .functionCounter()
                                    .count())
                            .isPositive();
                });
    }

    @Test
    void needsNeitherRedisNorMicrometerUnlessAsked() {
        ApplicationContextRunner bare =
                runner.withClassLoader(new FilteredClassLoader("org.springframework.data.redis", "io.micrometer.core"));

        bare.run(context -> assertThat(context)
                .hasNotFailed()
                .doesNotHaveBean(CacheStore.class)
                .doesNotHaveBean("smartyCacheMetrics"));
        bare.withPropertyValues("smarty.caching-type=redis")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContaining("needs spring-boot-starter-data-redis"));
    }
}
