package io.github.smarty4j.spring.tutorial;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.spring.test.TemplateTester;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class GuestbookPageTest {
    static final TemplateTester templates = new TemplateTester().beans(GuestbookPlugins.class);

    @Test
    void showsEntriesAndErrors() {
        String html = templates
                .view("guestbook")
                .model("entries", List.of(new Entry("Ada Byron", "Hello")))
                .model("draft", new Entry("", ""))
                .error("draft", "name", "Who are you?")
                .render();

        assertThat(html).contains("<b>A.B</b>", "Who are you?");
    }

    @BeforeAll
    static void locateTemplates() {
        templates.property("smarty.template-dir", "classpath:/tutorial/finished/");
    }

    @AfterAll
    static void close() {
        templates.close();
    }
}
