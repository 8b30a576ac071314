package io.github.smarty4j.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.view.InternalResourceView;
import org.springframework.web.servlet.view.RedirectView;

class SmartyViewResolverTest {
    private final SmartyViewResolver resolver = new SmartyViewResolver(
            Smarty.builder().option("template_dir", "classpath:/views/").build());

    @ParameterizedTest
    @ValueSource(strings = {"hello", "/hello", "hello.tpl"})
    void findsATemplateByItsViewName(String name) {
        assertThat(resolve(name))
                .isInstanceOfSatisfying(
                        SmartyView.class,
                        view -> assertThat(view.getTemplateName()).isEqualTo("hello.tpl"));
    }

    @Test
    void findsATemplateThatDoesNotCompile() {
        assertThat(resolve("parts/typo")).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "string:{1}",
                "eval:{1}",
                "file:hello",
                "classpath:/views/hello",
                "extends:frame.tpl|hello",
                "parts/../hello",
                "parts\\typo",
                "hello\n",
                "/string:x :: y"
            })
    void refusesNamesThatAreMoreThanAPath(String name) {
        assertThat(resolve(name)).isNull();
    }

    @Test
    void leavesOtherNamesToTheNextResolver() {
        resolver.setViewNames("parts/*", "products");

        assertThat(resolve("hello")).isNull();
        assertThat(resolve("products :: list")).isNotNull();
    }

    @Test
    void resolvesRedirectsAndForwards() {
        assertThat(resolve("redirect:/cart"))
                .isInstanceOfSatisfying(
                        RedirectView.class, view -> assertThat(view.getUrl()).isEqualTo("/cart"));
        assertThat(resolve("forward:/cart")).isExactlyInstanceOf(InternalResourceView.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"redirect:htmx:/cart", "redirect:htmx:location:/cart", "refresh:htmx"})
    void leavesTheNamesOfHtmxToItsResolver(String name) {
        assertThat(resolve(name)).isNull();
    }

    @Test
    void findsViewsInAResourceThroughThePrefix() {
        SmartyViewResolver stored = new SmartyViewResolver(
                Smarty.builder().resource("db", Map.of("home.tpl", "x")::get).build());
        stored.setPrefix("db:");

        assertThat(stored.resolveViewName("home", Locale.ROOT)).hasToString("SmartyView [db:home.tpl]");
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void saysOnceWhereItLookedForAMissingView(CapturedOutput output) {
        resolver.setDevelopment(true);
        for (String name : List.of("helo", "helo", "hello.json")) {
            assertThat(resolve(name)).isNull();
        }

        assertThat(output)
                .containsOnlyOnce("No Smarty view")
                .contains("classpath:/views/", "Did you mean 'hello.tpl'?");
    }

    private View resolve(String name) {
        return resolver.resolveViewName(name, Locale.ROOT);
    }
}
