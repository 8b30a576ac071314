package io.github.smarty4j.spring.internal.tags;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.spring.ViewRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.DefaultCsrfToken;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.web.servlet.DispatcherServlet;

/** Two visitors get the same cached page, and the second sees nothing of the first. */
@ContextConfiguration(classes = SecurityTagsTest.Security.class)
class CachedTagsTest extends TagTest {

    @AfterEach
    void logOut() {
        SecurityContextHolder.clearContext();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{current_user}",
                "{current_user 'principal' assign=user}{$user}",
                "{csrf_field}",
                "{csrf_token}",
                "{form action='/a'}{/form}",
                "{form_object 'order'}{form_input 'name'}{/form_object}",
                "{form_object 'order'}{$name = form_field('name')}{$name.value}{/form_object}",
                "{session_url '/a'}",
                "{authorize role='first'}first{/authorize}{authorize role='second'}second{/authorize}",
                "{if authorized(\"hasRole('first')\")}first{else}second{/if}"
            })
    void whatDependsOnTheVisitorIsAHole(String tags) throws IOException {
        String name = UUID.randomUUID() + ".tpl";
        Files.writeString(templates.resolve(name), "{url '/' visit=$visit}|" + tags);

        assertThat(visit(name, "first", 1)).startsWith("/?visit=1|").contains("first");
        assertThat(visit(name, "second", 2))
                .startsWith("/?visit=1|")
                .contains("second")
                .doesNotContain("first");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{current_url}", "{page_links}", "{csrf_field}", "{if !$smarty.get.a}{flush}{/if}"})
    void anIncludedFunctionReplacesATagInAHoleToo(String tag) throws IOException {
        String name = UUID.randomUUID() + ".tpl";
        Files.writeString(
                templates.resolve("own" + name),
                Stream.of("current_url", "page_links", "csrf_field", "flush")
                        .map(function -> "{function " + function + "}{$word} {$order.name}{/function}")
                        .collect(Collectors.joining()));
        Files.writeString(templates.resolve(name), "{include 'own" + name + "'}{$word = 'own'}" + tag);

        assertThat(visit(name, "first", 1)).isEqualTo("own first");
        assertThat(visit(name, "second", 2)).isEqualTo("own second");
    }

    private String visit(String template, String visitor, int number) {
        SecurityContextHolder.getContext()
                .setAuthentication(new TestingAuthenticationToken(visitor, "", "ROLE_" + visitor));
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, application);
        request.setAttribute(CsrfToken.class.getName(), new DefaultCsrfToken("X-CSRF", "_csrf", visitor));
        MockHttpServletResponse response = new MockHttpServletResponse() {
            @Override
            public String encodeURL(String url) {
                return url + ";jsessionid=" + visitor;
            }
        };
        Map<String, Object> model = Map.of("visit", number, "order", Map.of("name", visitor));
        return application
                .getBean(Smarty.class)
                .createTemplate(template)
                .option("caching", true)
                .cacheId("page")
                .assign(model)
                .attribute(ViewRequest.class, new ViewRequest(request, response, model))
                .fetch();
    }
}
