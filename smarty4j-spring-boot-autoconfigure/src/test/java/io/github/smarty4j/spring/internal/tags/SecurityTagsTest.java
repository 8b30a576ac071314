package io.github.smarty4j.spring.internal.tags;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.user;
import static org.springframework.security.test.web.servlet.setup.SecurityMockMvcConfigurers.springSecurity;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.spring.ViewRequest;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.security.access.PermissionEvaluator;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.access.hierarchicalroles.RoleHierarchyImpl;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

@ContextConfiguration(classes = SecurityTagsTest.Security.class)
class SecurityTagsTest extends TagTest {

    @BeforeEach
    void addSecurity() {
        mvc = MockMvcBuilders.webAppContextSetup(application)
                .apply(springSecurity())
                .build();
    }

    private String renderAs(String role, String template) throws Exception {
        return render(get("/shop/page").with(user("<" + role + ">").roles(role)), template, Map.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                                                              | false | true  | true
            role='ADMIN'                                      | false | false | true
            role='USER'                                       | false | true  | true
            role=['OTHER', 'ADMIN']                           | false | false | true
            role=$unset                                       | false | false | false
            authority='ROLE_ADMIN'                            | false | false | true
            role='USER' url='/admin'                          | false | false | true
            url='/page'                                       | true  | true  | true
            url='/page' method='delete'                       | false | false | true
            url=$unset                                        | false | false | false
            permission='edit' target='<USER>'                 | false | true  | false
            "isAnonymous()"                                   | true  | false | false
            "permitAll"                                       | true  | true  | true
            "isAuthenticated() and not hasRole('ADMIN')"      | false | true  | false
            access="hasAnyAuthority('a', 'b') or isAnonymous()" | true  | false | false
            """)
    void authorizesByTheApplicationsRules(String condition, boolean anonymous, boolean user, boolean admin)
            throws Exception {
        String template = "{authorize " + Objects.toString(condition, "") + "}x{/authorize}";

        assertThat(List.of(render(template), renderAs("USER", template), renderAs("ADMIN", template)))
                .map("x"::equals)
                .containsExactly(anonymous, user, admin);
    }

    @Test
    void decidesInAnExpression() throws Exception {
        String template = "{if authorized(\"hasRole('ADMIN')\")}yes{else}no{/if}";

        assertThat(renderAs("ADMIN", template) + renderAs("USER", template)).isEqualTo("yesno");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "T(java.lang.System).lineSeparator()",
                "@messageSource",
                "authentication.name == 'x'",
                "new String()",
                "hasRole(getClass().name)",
                "permitAll or getClass()",
                "hasRole()"
            })
    void anAccessRuleCannotRunCode(String rule) throws Exception {
        assertThatFailureOf("{authorize $rule}{/authorize}", Map.of("rule", rule))
                .contains("an access rule cannot use");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            {authorize rol='A'}{/authorize}                 ==> no attribute 'rol'. Did you mean 'role'?
            {authorize method='GET'}{/authorize}            ==> 'method' of {authorize} goes with 'url'
            {authorize $unset}{/authorize}                  ==> an access rule has 1 to 500 characters
            {authorize '('|str_repeat:9000}{/authorize}     ==> an access rule has 1 to 500 characters
            {authorize '('|str_repeat:500}{/authorize}      ==> cannot read the access rule
            {authorize "hasRol('A')"}{/authorize}           ==> Did you mean 'hasRole'?
            """)
    void explainsAMistake(String template, String reason) throws Exception {
        assertThatFailureOf(template, Map.of()).contains(reason);
    }

    @Test
    void printsTheCurrentUserAsText() throws Exception {
        String template = "{current_user}|{current_user 'principal.enabled'}|{current_user 'authorities[0]'}";

        assertThat(renderAs("USER", template)).isEqualTo("&lt;USER&gt;|1|ROLE_USER");
        assertThat(render(template)).isEqualTo("||");
    }

    @Test
    void knowsTheUserOfAnEventThatAnotherThreadRenders() {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setAsyncStarted(true);
        request.getSession()
                .setAttribute(
                        HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY,
                        new SecurityContextImpl(new TestingAuthenticationToken("ada", "", "ROLE_ADMIN")));

        assertThat(application
                        .getBean(Smarty.class)
                        .createTemplate("string:{authorize role='USER'}{current_user}{/authorize}")
                        .attribute(ViewRequest.class, new ViewRequest(request, new MockHttpServletResponse(), Map.of()))
                        .fetch())
                .isEqualTo("ada");
    }

    @Test
    void printsTheTokenThatSpringSecurityPutsInTheRequest() throws Exception {
        assertThat(render("{$_csrf.parameterName}={$_csrf.token}")).matches("_csrf=\\S{20,}");
    }

    @Test
    void aFormGetsATokenThatSpringSecurityAccepts() throws Exception {
        for (String template : List.of("{form}{/form}", "{form action='http://localhost/a'}{/form}", "{csrf_field}")) {
            MockHttpSession session = new MockHttpSession();
            Matcher field = Pattern.compile("<input type=\"hidden\" name=\"_csrf\" value=\"(.+?)\">")
                    .matcher(render(get("/shop/page").session(session), template, Map.of()));

            assertThat(field.find()).as(template).isTrue();
            assertThat(render(post("/shop/page").session(session), "in", Map.of()))
                    .isEmpty();
            assertThat(render(post("/shop/page").session(session).param("_csrf", field.group(1)), "in", Map.of()))
                    .isEqualTo("in");
        }
    }

    @Test
    void aScriptCanSendTheTokenInAHeader() throws Exception {
        MockHttpSession session = new MockHttpSession();
        String[] header = render(get("/shop/page").session(session), "{csrf_header}:{csrf_token}", Map.of())
                .split(":");

        assertThat(render(post("/shop/page").session(session).header(header[0], header[1]), "in", Map.of()))
                .isEqualTo("in");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method='get'",
                "action='https://example.org/pay'",
                "action='//localhost.example.org/'",
                "attrs=['method' => 'get']",
                "attrs=['action' => 'https://example.org/pay']"
            })
    void noTokenGoesIntoAUrlOrToAnotherSite(String attribute) throws Exception {
        assertThat(render("{form " + attribute + "}{/form}"))
                .startsWith("<form")
                .doesNotContain("_csrf");
    }

    @Configuration(proxyBeanMethods = false)
    @EnableWebSecurity
    static class Security {

        @Bean
        SecurityFilterChain filters(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers("/admin")
                            .hasRole("ADMIN")
                            .requestMatchers(HttpMethod.DELETE)
                            .hasRole("ADMIN")
                            .anyRequest()
                            .permitAll())
                    .build();
        }

        @Bean
        static RoleHierarchy roles() {
            return RoleHierarchyImpl.fromHierarchy("ROLE_ADMIN > ROLE_USER");
        }

        @Bean
        static PermissionEvaluator owners() {
            return new PermissionEvaluator() {
                @Override
                public boolean hasPermission(Authentication user, Object target, Object permission) {
                    return permission.equals("edit") && user.getName().equals(target);
                }

                @Override
                public boolean hasPermission(Authentication user, Serializable id, String type, Object permission) {
                    return false;
                }
            };
        }
    }
}
