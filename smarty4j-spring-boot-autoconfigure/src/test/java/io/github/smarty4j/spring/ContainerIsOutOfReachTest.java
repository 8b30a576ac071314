package io.github.smarty4j.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.context.MessageSource;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.util.LinkedMultiValueMap;

/** The core knows Spring's types only by name, so the names are checked here against the real ones. */
class ContainerIsOutOfReachTest {
    private static final Smarty SMARTY = Smarty.builder().build();

    record Holder(MessageSource messages) {}

    public static class Service {
        public String getName() {
            return "service";
        }
    }

    @Test
    void refusesTheContextAndItsParts() {
        try (GenericApplicationContext context = new GenericApplicationContext()) {
            for (Object part :
                    List.of(context, context.getBeanFactory(), context.getEnvironment(), new BeanWrapperImpl("x"))) {
                assertRefused("{$v->hashCode()}", part, "may not use");
            }
            assertRefused("{$x = $v.messages}", new Holder(context), "may not use");
        }
    }

    @Test
    void readsARequestButNotItsServletContext() {
        MockHttpServletRequest request = new MockHttpServletRequest("GET", "/");
        assertThat(SMARTY.fetch("string:{$v.method}", Map.of("v", request))).isEqualTo("GET");
        assertRefused("{$x = $v.servletContext}", request, "may not use");
        assertThatThrownBy(() -> SMARTY.createTemplate("string:{$v.method}")
                        .option("security", true)
                        .assign("v", request)
                        .fetch())
                .hasMessageContaining("allowed_types");
    }

    @Test
    void seesAProxyAsTheBeanBehindIt() {
        Object proxy = new ProxyFactory(new Service()).getProxy();
        assertThat(SMARTY.fetch("string:{$v.name} {$v|json_encode nofilter}", Map.of("v", proxy)))
                .isEqualTo("service {\"name\":\"service\"}");
        assertRefused("{$v->getAdvisors()}", proxy, "has no method");
        assertRefused("{$v->getCallbacks()}", proxy, "has no method");
    }

    @Test
    void refusesTheMutatorsOfSpringsCollections() {
        assertRefused("{$v->add('k', 1)}", new LinkedMultiValueMap<>(), "may not change a collection");
    }

    private static void assertRefused(String template, Object value, String reason) {
        assertThatThrownBy(() -> SMARTY.fetch("string:" + template, Map.of("v", value)))
                .isInstanceOf(SmartyException.class)
                .hasMessageContaining(reason);
    }
}
