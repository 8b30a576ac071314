package io.github.smarty4j.spring;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import org.junit.jupiter.api.Test;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The README's quick start. */
class QuickStartTest {
    @Test
    void greets() {
        Contexts.web()
                .withPropertyValues("smarty.template-dir=classpath:/quickstart/", "smarty.escape-mode=contextual")
                .withBean(HelloController.class, HelloController::new)
                .withBean(Greetings.class, Greetings::new)
                .run(context -> Contexts.mvc(context)
                        .perform(get("/hello?name=ada"))
                        .andExpect(content().string("<h1>Hello, Ada!!</h1>\n")));
    }

    @Controller
    class HelloController {
        @GetMapping("/hello")
        String hello(@RequestParam(defaultValue = "world") String name, Model model) {
            model.addAttribute("name", name);
            return "hello";
        }
    }

    @SmartyExtension
    class Greetings {
        @SmartyModifier
        String shout(String text, @Default("1") int times) {
            return text + "!".repeat(times);
        }
    }
}
