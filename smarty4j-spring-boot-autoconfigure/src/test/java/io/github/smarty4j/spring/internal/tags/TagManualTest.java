package io.github.smarty4j.spring.internal.tags;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.user;
import static org.springframework.security.test.web.servlet.setup.SecurityMockMvcConfigurers.springSecurity;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import io.github.smarty4j.spring.forms.Order;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

/** Runs the examples that the manual quotes. */
@ContextConfiguration(classes = SecurityTagsTest.Security.class)
class TagManualTest extends TagTest {
    private static final Map<String, ?> MODEL = Map.of(
            "name", "<A>",
            "countries", List.of(new Order.Country("de", "Germany")),
            "order", Map.of("id", 7, "address", Map.of("country", "de"), "speed", "FAST", "gift", true, "size", "L"));

    private String example(String name) throws Exception {
        mvc = MockMvcBuilders.webAppContextSetup(application)
                .apply(springSecurity())
                .build();
        String source = new ClassPathResource("tags/manual/" + name).getContentAsString(StandardCharsets.UTF_8);
        return render(get("/shop/page").with(user("root").roles("ADMIN")), source, MODEL);
    }

    @Test
    void messagesEscapeTheirArguments() throws Exception {
        Files.writeString(templates.resolve("button.tpl"), "[{$label}]");

        assertThat(example("messages.tpl"))
                .containsSubsequence("Empty", "Hi &lt;A&gt;", "Total", "[Hi &lt;A&gt;]", "alt=\"A &quot;logo&quot;\"");
    }

    @Test
    void aFormShowsItsObject() throws Exception {
        assertThat(example("form.tpl"))
                .containsSubsequence(
                        "action=\"/shop/orders/7\"",
                        "value=\"PUT\"",
                        "name=\"_csrf\"",
                        "value=\"de\" selected",
                        "value=\"FAST\" checked",
                        "value=\"true\" checked");
    }

    @Test
    void aFieldFillsAControlWrittenByHand() throws Exception {
        assertThat(example("own-markup.tpl")).contains("<size-picker name=\"size\" value=\"L\">");
    }

    @Test
    void anAdministratorSeesWhatTheRulesAllow() throws Exception {
        assertThat(example("security.tpl"))
                .containsSubsequence("Hello root", "Admin", "Delete", "Settings", "name=\"_csrf\"", "X-CSRF-TOKEN")
                .doesNotContain("Edit");
    }
}
