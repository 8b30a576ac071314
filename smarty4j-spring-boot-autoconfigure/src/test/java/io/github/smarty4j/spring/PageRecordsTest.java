package io.github.smarty4j.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import io.github.smarty4j.spring.autoconfigure.SmartyAutoConfiguration;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.config.annotation.DelegatingWebMvcConfiguration;

class PageRecordsTest {
    @TempDir
    Path templates;

    record OwnerPage(String name, String city) {}

    @SmartyPage("plain")
    record NamedPage(String name) {}

    @Controller
    static class Owners {
        @GetMapping("/declared")
        OwnerPage returned() {
            return new OwnerPage("Ada", "London");
        }

        @GetMapping("/added/{view}")
        String added(@PathVariable String view, Model model) {
            model.addAttribute(new OwnerPage("Ada", "London")).addAttribute("city", "Paris");
            return view;
        }

        @GetMapping("/named")
        NamedPage named() {
            return new NamedPage("Grace");
        }
    }

    @Test
    void aRecordIsThePagesVariablesIfItOrThePageSaysSo() throws Exception {
        Files.writeString(
                templates.resolve("declared.tpl"),
                "{* @model " + OwnerPage.class.getCanonicalName() + " *}{$name} {$city}");
        Files.writeString(templates.resolve("child.tpl"), "{extends 'declared.tpl'}");
        Files.writeString(templates.resolve("plain.tpl"), "{$name}|{$ownerPage.name}");
        Files.writeString(templates.resolve("slip.tpl"), "{$ownerPage.nam}");
        new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(SmartyAutoConfiguration.class))
                .withUserConfiguration(DelegatingWebMvcConfiguration.class, Owners.class)
                .withPropertyValues("smarty.template-dir=" + templates, "smarty.missing-members=error")
                .run(context -> {
                    MockMvc mvc = MockMvcBuilders.webAppContextSetup(context).build();
                    assertThat(page(mvc, "/declared")).isEqualTo("Ada London");
                    assertThat(page(mvc, "/added/child")).isEqualTo("Ada Paris");
                    assertThat(page(mvc, "/added/plain")).isEqualTo("|Ada");
                    assertThat(page(mvc, "/named")).isEqualTo("Grace|");
                    assertThatThrownBy(() -> page(mvc, "/added/slip")).hasMessageContaining("no property 'nam'");
                });
    }

    private static String page(MockMvc mvc, String path) throws Exception {
        return mvc.perform(get(path)).andReturn().getResponse().getContentAsString();
    }
}
