package io.github.smarty4j.spring.internal.tags;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.spring.autoconfigure.SmartyAutoConfiguration;
import io.github.smarty4j.spring.autoconfigure.SmartyTagsAutoConfiguration;
import io.github.smarty4j.spring.forms.Order;
import jakarta.validation.Valid;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.assertj.core.api.AbstractStringAssert;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.stereotype.Controller;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.test.context.junit.jupiter.web.SpringJUnitWebConfig;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.resource.VersionResourceResolver;

/** Renders one-line templates as views, through the real dispatcher. */
@SpringJUnitWebConfig(TagTest.Application.class)
@DirtiesContext
abstract class TagTest {
    @TempDir
    static Path templates;

    @Autowired
    WebApplicationContext application;

    MockMvc mvc;

    @DynamicPropertySource
    static void locateTemplates(DynamicPropertyRegistry properties) {
        properties.add("smarty.template-dir", templates::toString);
    }

    @BeforeEach
    void startDispatcher() {
        mvc = MockMvcBuilders.webAppContextSetup(application).build();
    }

    String render(String template) throws Exception {
        return render(template, Map.of());
    }

    String render(String template, Map<String, ?> model) throws Exception {
        return render(get("/shop/page"), template, model);
    }

    /** Sends a request to the application, whose context path is {@code /shop}. */
    String render(MockHttpServletRequestBuilder request, String template, Map<String, ?> model) throws Exception {
        String view = UUID.randomUUID().toString();
        Files.writeString(templates.resolve(view + ".tpl"), template);
        return mvc.perform(
                        request.contextPath("/shop").requestAttr("view", view).requestAttr("variables", model))
                .andReturn()
                .getResponse()
                .getContentAsString(StandardCharsets.UTF_8);
    }

    AbstractStringAssert<?> assertThatFailureOf(String template, Map<String, ?> model) {
        return assertThatThrownBy(() -> render(template, model))
                .cause()
                .isInstanceOf(SmartyException.class)
                .message();
    }

    @Configuration(proxyBeanMethods = false)
    @EnableWebMvc
    @ImportAutoConfiguration({SmartyAutoConfiguration.class, SmartyTagsAutoConfiguration.class})
    @Import(PageController.class)
    static class Application implements WebMvcConfigurer {

        @Override
        public void addResourceHandlers(ResourceHandlerRegistry registry) {
            registry.addResourceHandler("/assets/**")
                    .addResourceLocations("classpath:/tags/assets/")
                    .resourceChain(true)
                    .addResolver(new VersionResourceResolver().addContentVersionStrategy("/**"));
        }

        @Bean
        MessageSource messageSource() {
            StaticMessageSource messages = new StaticMessageSource() {
                @Override
                protected MessageFormat resolveCode(String code, Locale locale) {
                    return code.equals("locale")
                            ? new MessageFormat(locale.toLanguageTag())
                            : super.resolveCode(code, locale);
                }
            };
            messages.addMessage("typeMismatch", Locale.ENGLISH, "Not a valid value");
            messages.addMessages(
                    Map.of("cart.empty", "Empty", "greeting", "Hi {0}", "logo", "A \"logo\""), Locale.ENGLISH);
            return messages;
        }
    }

    @Controller
    static class PageController {

        @RequestMapping("/page")
        String page(@RequestAttribute String view, @RequestAttribute Map<String, ?> variables, Model model) {
            model.addAllAttributes(variables);
            return view;
        }

        @RequestMapping("/order")
        String order(@RequestAttribute String view, @Valid @ModelAttribute("order") Order order, BindingResult result) {
            if ("nobody".equals(order.getName())) {
                result.reject("unknown", "Who is <" + order.getName() + ">?");
            }
            return view;
        }

        @RequestMapping("/guest")
        String guest(@RequestAttribute String view, @Valid @ModelAttribute("guest") Guest guest, BindingResult result) {
            return view;
        }

        @GetMapping("/owners/{id}")
        String owner(
                @PathVariable int id,
                @RequestParam(required = false) List<Integer> pets,
                @RequestParam(required = false) Optional<Float> weight,
                @RequestParam(required = false) @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day) {
            return "owner";
        }

        @GetMapping("/products/{name}")
        String product(@PathVariable String name) {
            return name;
        }
    }

    public record Guest(String name, int age, boolean vegan) {}
}
