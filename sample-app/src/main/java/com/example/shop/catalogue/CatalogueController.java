package com.example.shop.catalogue;

import io.github.smarty4j.spring.SmartyView;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.util.UriUtils;

@Controller
class CatalogueController {
    private final Catalogue catalogue;

    CatalogueController(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @GetMapping("/")
    String list(@RequestParam(defaultValue = "") String q, Locale locale, Model model) {
        model.addAttribute(new CataloguePage(q, () -> catalogue.search(q, locale)));
        if (q.isEmpty()) {
            // With an id, visitors who have a cart or are logged in share the page too. What is theirs is in holes.
            model.addAttribute(SmartyView.CACHE_ID_ATTRIBUTE, "catalogue");
        } else {
            // Few searches are made twice.
            model.addAttribute(SmartyView.CACHE_LIFETIME_ATTRIBUTE, 0);
        }
        return "catalogue";
    }

    /** Answers htmx with one block of the same page, and with that page's address, for Back and reload. */
    @GetMapping("/search")
    String search(
            @RequestParam(defaultValue = "") String q,
            Locale locale,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response) {
        list(q, locale, model);
        String query = q.isEmpty() ? "" : "?q=" + UriUtils.encode(q, StandardCharsets.UTF_8);
        response.setHeader("HX-Replace-Url", request.getContextPath() + "/" + query);
        return "catalogue :: results";
    }

    @GetMapping("/products/{slug}")
    String show(@PathVariable String slug, Locale locale, Model model) {
        Product product =
                catalogue.find(slug, locale).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
        model.addAttribute("product", product).addAttribute(SmartyView.CACHE_ID_ATTRIBUTE, "catalogue|" + slug);
        return "product";
    }
}
