package com.example.shop.cart;

import com.example.shop.catalogue.Catalogue;
import com.example.shop.catalogue.Product;
import io.github.smarty4j.spring.SmartyFragments;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.WebUtils;

@Controller
class CartController {
    private static final String ADDED = "added";

    private final Catalogue catalogue;

    CartController(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @GetMapping("/cart")
    String show(HttpServletRequest request, Locale locale, Model model) {
        model.addAttribute("bill", Bill.of(Cart.of(request), catalogue, locale));
        model.addAttribute(ADDED, WebUtils.getSessionAttribute(request, ADDED));
        WebUtils.setSessionAttribute(request, ADDED, null);
        return "cart";
    }

    @PostMapping("/cart/{slug}")
    String add(
            @PathVariable String slug,
            @RequestParam(defaultValue = "1") int quantity,
            HttpServletRequest request,
            Locale locale) {
        Product product =
                catalogue.find(slug, locale).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
        Cart.update(request, cart -> cart.plus(slug, quantity));
        // Not a flash attribute: those queue up, so a double click would leave a stale one for the next product.
        WebUtils.setSessionAttribute(request, ADDED, product.name());
        return "redirect:/cart";
    }

    @DeleteMapping("/cart/{slug}")
    String remove(@PathVariable String slug, HttpServletRequest request) {
        Cart.update(request, cart -> cart.without(slug));
        return "redirect:/cart";
    }

    /** With htmx, only the bill and the counter in the header are rendered and swapped. */
    @DeleteMapping(value = "/cart/{slug}", headers = "HX-Request")
    ModelAndView removeInPlace(@PathVariable String slug, HttpServletRequest request, Locale locale) {
        Cart.update(request, cart -> cart.without(slug));
        return SmartyFragments.of("cart")
                .fragment("bill", Map.of("bill", Bill.of(Cart.of(request), catalogue, locale)))
                .fragment("cart_count", Map.of("swap", true));
    }
}
