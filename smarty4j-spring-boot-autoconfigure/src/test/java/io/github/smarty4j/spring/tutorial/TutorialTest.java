package io.github.smarty4j.spring.tutorial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.redirectedUrl;

import io.github.smarty4j.spring.Contexts;
import io.github.smarty4j.spring.autoconfigure.SmartyTagsAutoConfiguration;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.RequestBuilder;

/** Runs the guest book of {@code docs/tutorial.md}, and holds the page to what it prints. */
class TutorialTest {
    private static final Path TUTORIAL = Path.of("../docs/tutorial.md");

    private static WebApplicationContextRunner application(String stage) {
        return Contexts.web()
                .withConfiguration(AutoConfigurations.of(SmartyTagsAutoConfiguration.class))
                .withPropertyValues("smarty.template-dir=classpath:/tutorial/" + stage)
                .withBean(GuestbookController.class)
                .withBean(GuestbookPlugins.class);
    }

    private static String page(MockMvc mvc, RequestBuilder request) throws Exception {
        return mvc.perform(request).andReturn().getResponse().getContentAsString();
    }

    @Test
    void theFirstPageIsAsShown() {
        application("first")
                .run(context -> assertThat(Files.readString(TUTORIAL))
                        .containsIgnoringWhitespaces(
                                "```html" + page(Contexts.mvc(context), get("/guestbook")) + "```"));
    }

    @Test
    void theFinishedPageRefusesAndThenTakesAnEntry() {
        application("finished").run(context -> {
            MockMvc mvc = Contexts.mvc(context);
            String refusal = """
                    <input type="text" id="name" name="name" value="" aria-invalid="true">
                    <span id="name-errors">must not be blank</span>""";

            assertThat(Files.readString(TUTORIAL)).contains(refusal);
            assertThat(page(mvc, post("/guestbook").param("name", "").param("text", "Kept")))
                    .containsIgnoringWhitespaces(refusal, "Kept</textarea>");
            mvc.perform(post("/guestbook").param("name", "Alan Turing").param("text", "Hello"))
                    .andExpect(redirectedUrl("/guestbook"));
            assertThat(page(mvc, get("/guestbook")))
                    .containsSubsequence(
                            "<title>Guest book</title>",
                            "<main>",
                            "<b>A.B</b>",
                            "<b>A.T</b> Hello",
                            "<form",
                            "</main>");
        });
    }

    @Test
    void theMistakeIsReportedAsShown() {
        application("first")
                .run(context -> assertThatThrownBy(() -> Contexts.render(context, "<p>{$entry.text|trunacte:80}</p>"))
                        .hasMessageContaining("unknown modifier 'trunacte'. Did you mean 'truncate'?"));
    }
}
