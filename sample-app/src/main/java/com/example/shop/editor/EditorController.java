package com.example.shop.editor;

import com.example.shop.catalogue.Catalogue;
import io.github.smarty4j.Location;
import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.value.Markup;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.Principal;
import java.util.Locale;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class EditorController {
    /** The default policy, and no way to load the shop's own templates. */
    private static final SecurityPolicy SANDBOX = SecurityPolicy.builder()
            .disabledTags("include", "component", "extends", "config_load")
            .build();

    private final Smarty smarty;
    private final Catalogue catalogue;
    private final String example;

    EditorController(Smarty smarty, Catalogue catalogue) throws IOException {
        this.smarty = smarty;
        this.catalogue = catalogue;
        this.example = new ClassPathResource("editor/example.tpl").getContentAsString(StandardCharsets.UTF_8);
    }

    @GetMapping("/editor")
    String edit(Principal user, Locale locale, Model model) {
        model.addAttribute("source", example);
        preview(example, user, locale, model);
        return "editor";
    }

    /** Clears the list and every product's page, as a change to the catalogue would. */
    @PostMapping("/editor/refresh")
    String refresh() {
        smarty.clearCache(null, "catalogue");
        return "redirect:/";
    }

    @PostMapping("/editor/preview")
    String preview(@RequestParam String source, Principal user, Locale locale, Model model) {
        try {
            String page = smarty.createTemplate("string:" + source)
                    .option("security", SANDBOX)
                    .locale(locale)
                    .assign("user", user.getName())
                    .assign("products", catalogue.search("", locale))
                    .fetch();
            model.addAttribute("page", Markup.of(page));
        } catch (SmartyException mistake) {
            model.addAttribute("reason", mistake.getReason());
            Location at = mistake.getLocation();
            if (at != null) {
                model.addAttribute("line", at.line()).addAttribute("excerpt", at.sourceLine());
            }
        }
        return "editor :: preview";
    }
}
