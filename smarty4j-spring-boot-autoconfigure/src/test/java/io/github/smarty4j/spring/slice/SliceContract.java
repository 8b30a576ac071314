package io.github.smarty4j.spring.slice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.when;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.user;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.spring.Contexts;
import io.github.smarty4j.spring.SmartyExtension;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.MockMvc;

/** What {@code @WebMvcTest} gives on each version of Boot, which keep the annotation in different packages. */
@TestPropertySource(
        properties = {
            "smarty.template-dir=classpath:/views/",
            "smarty.globals.inventory=@inventory",
            "smarty.globals.basket=@basket",
            "smarty.caching-type=redis"
        })
public abstract class SliceContract {
    @Autowired
    private MockMvc mvc;

    @Autowired
    private ApplicationContext context;

    @MockitoBean
    private Components.Basket basket;

    @SmartyExtension
    static class OfAnotherTest {
        @SmartyModifier
        String shout(String text) {
            return "clash";
        }
    }

    @Test
    public void rendersAViewWithTaggedBeansAndWithoutServices() throws Exception {
        mvc.perform(get("/").with(user("ada"))).andExpect(content().string("slice!"));

        assertThat(context.containsBean("inventory")).isFalse();
        assertThat(context.getBeanDefinitionNames()).contains("smartyMessageTags", "smartyUrlTags", "smartyFormTags");
    }

    @Test
    public void findsTheMockOfAGlobalsBean() {
        when(basket.size()).thenReturn(3);

        assertThat(Contexts.render(context, "{$basket->size()}")).isEqualTo("3");
    }
}
