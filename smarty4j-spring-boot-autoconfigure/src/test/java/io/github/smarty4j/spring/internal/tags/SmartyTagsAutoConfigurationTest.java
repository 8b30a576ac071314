package io.github.smarty4j.spring.internal.tags;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.plugin.Extension;
import io.github.smarty4j.plugin.FunctionPlugin;
import io.github.smarty4j.plugin.Modifier;
import io.github.smarty4j.plugin.PluginFallback;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.spring.Contexts;
import io.github.smarty4j.spring.autoconfigure.SmartyAutoConfiguration;
import io.github.smarty4j.spring.autoconfigure.SmartyTagsAutoConfiguration;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.servlet.resource.PathResourceResolver;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.springframework.web.servlet.resource.ResourceUrlProvider;
import org.springframework.web.servlet.resource.VersionResourceResolver;

class SmartyTagsAutoConfigurationTest {
    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(SmartyAutoConfiguration.class, SmartyTagsAutoConfiguration.class));

    private static void assertRenders(WebApplicationContextRunner runner, String template, String output) {
        runner.run(context -> assertThat(context.getBean(Smarty.class).fetch("string:" + template, Map.of()))
                .isEqualTo(output));
    }

    @Test
    void anApplicationsPluginWinsWhateverItsKind() {
        Extension own = registry -> {
            registry.function("form", (params, context) -> "function");
            registry.block("message", (params, body, context) -> "block " + body.render());
            registry.modifier("url", (value, args) -> "modifier");
        };

        assertRenders(
                runner.withBean(Extension.class, () -> own),
                "{form}, {message}body{/message}, {'/a'|url}, {url '/a'}",
                "function, block body, modifier, /a");
    }

    @ParameterizedTest
    @CsvSource({
        "https://example.org, https://example.org/shop/a https://example.org/b /shop/a",
        "https://example.org:8443/tea/, https://example.org:8443/tea/a https://example.org:8443/b /shop/a"
    })
    void absoluteUrlsStartWithTheBaseUrlEvenWithoutAServer(String base, String urls) {
        new ApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(SmartyAutoConfiguration.class, SmartyTagsAutoConfiguration.class))
                .withPropertyValues("smarty.base-url=" + base, "server.servlet.context-path=/shop")
                .run(context -> assertThat(Contexts.render(
                                context, "{url '/a' absolute=true} {url '~/b' absolute=true} {url '/a'}"))
                        .isEqualTo(urls));
    }

    @ParameterizedTest
    @ValueSource(strings = {"example.org", "localhost:8080", "https://example.org?a", "https://a b"})
    void aBadBaseUrlStopsStartUp(String base) {
        runner.withPropertyValues("smarty.base-url=" + base)
                .run(context -> assertThat(context).getFailure().hasMessageContainingAll("'smarty.base-url'", base));
    }

    @Test
    void aTemplatesFunctionWins() {
        assertRenders(
                runner, "{function url}<{$to}>{/function}{function form}form{/function}{url to='a'}{form}", "<a>form");
    }

    @ParameterizedTest
    @ValueSource(strings = {"current_url", "page_links", "sort_link"})
    void aFallbackWinsOverWhatTheFirstReleaseLacked(String name) {
        PluginFallback own = new PluginFallback() {
            @Override
            public FunctionPlugin function(String asked) {
                return asked.equals(name) ? (params, context) -> "function" : null;
            }

            @Override
            public Modifier modifier(String asked) {
                return asked.equals(name) ? (value, args) -> "modifier" : null;
            }
        };

        assertRenders(
                runner.withBean(PluginFallback.class, () -> own),
                "{N a=1} {1|N}".replace("N", name),
                "function modifier");
    }

    @Test
    void anIncludersFunctionWins() {
        assertRenders(
                runner,
                "{function url}<{$to}>{/function}{function form}form{/function}{include 'string:{url to=1}{form}'}",
                "<1>form");
    }

    @Test
    void withoutARequestUrlsUseTheConfiguredContextPath() {
        assertRenders(runner.withPropertyValues("server.servlet.context-path=/shop"), "{url '/a'}", "/shop/a");
    }

    @Test
    void assetsAreLookedUpBelowTheDispatchersPath() {
        ResourceUrlProvider assets = new ResourceUrlProvider();
        ResourceHttpRequestHandler handler = new ResourceHttpRequestHandler();
        handler.setLocations(List.of(new ClassPathResource("tags/assets/")));
        handler.setResourceResolvers(List.of(
                new VersionResourceResolver().addFixedVersionStrategy("v1", "/**"), new PathResourceResolver()));
        assets.setHandlerMap(Map.of("/assets/**", handler));

        assertRenders(
                runner.withBean("assetHandler", ResourceHttpRequestHandler.class, () -> handler)
                        .withBean(ResourceUrlProvider.class, () -> assets)
                        .withPropertyValues("spring.mvc.servlet.path=/app"),
                "{url '/app/assets/site.css'} {url '/assets/site.css'}",
                "/app/assets/v1/site.css /assets/site.css");
    }

    @Test
    void withoutARequestThereIsNoUserAndNoForm() {
        assertRenders(runner, "[{current_user}]", "[]");
        runner.run(context -> assertThatThrownBy(
                        () -> context.getBean(Smarty.class).fetch("string:{form}{/form}", Map.of()))
                .hasMessageContaining("{form} needs a web request"));
    }

    @Test
    void theSecurityTagsNeedSpringSecurity() {
        runner.withClassLoader(new FilteredClassLoader("org.springframework.security"))
                .run(context -> assertThat(context).hasBean("smartyFormTags").doesNotHaveBean("smartySecurityTags"));
    }

    @Test
    void nothingThatDependsOnTheVisitorIsCacheable() {
        List<String> cacheable = new ArrayList<>();
        for (Class<?> tags : List.of(
                UrlTags.class,
                MessageTags.class,
                FormTags.class,
                FieldTags.class,
                ChoiceTags.class,
                CsrfTags.class,
                SecurityTags.class)) {
            for (Method method : tags.getMethods()) {
                SmartyFunction function = method.getAnnotation(SmartyFunction.class);
                SmartyBlock block = method.getAnnotation(SmartyBlock.class);
                SmartyModifier modifier = method.getAnnotation(SmartyModifier.class);
                if ((function != null && function.cacheable())
                        || (block != null && block.cacheable())
                        || (modifier != null && modifier.cacheable())) {
                    cacheable.add(method.getName());
                }
            }
        }

        assertThat(cacheable).containsExactlyInAnyOrder("url", "urlModifier", "mvcUrl", "message", "messageModifier");
    }
}
