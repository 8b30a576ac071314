package com.example.shop.checkout;

import com.example.shop.cart.Bill;
import com.example.shop.cart.Cart;
import com.example.shop.catalogue.Catalogue;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class CheckoutController {
    private final Catalogue catalogue;
    private final Orders orders;

    CheckoutController(Catalogue catalogue, Orders orders) {
        this.catalogue = catalogue;
        this.orders = orders;
    }

    @ModelAttribute(name = "bill", binding = false)
    Bill bill(HttpServletRequest request, Locale locale) {
        return Bill.of(Cart.of(request), catalogue, locale);
    }

    @GetMapping("/checkout")
    String show(@ModelAttribute("bill") Bill bill, Model model) {
        model.addAttribute("checkout", CheckoutForm.BLANK);
        return bill.lines().isEmpty() ? "redirect:/cart" : "checkout";
    }

    @PostMapping("/checkout")
    String submit(
            @Valid @ModelAttribute("checkout") CheckoutForm form,
            BindingResult result,
            @ModelAttribute("bill") Bill bill,
            HttpServletRequest request,
            RedirectAttributes redirect) {
        if (bill.lines().isEmpty()) {
            return "redirect:/cart";
        }
        if (!result.hasErrors()
                && form.payment() == CheckoutForm.Payment.CASH
                && form.country() != CheckoutForm.Country.DE) {
            result.reject("cashAbroad");
        }
        if (result.hasErrors()) {
            return "checkout";
        }
        redirect.addFlashAttribute("number", orders.place(form, bill));
        redirect.addFlashAttribute("customer", form);
        Cart.EMPTY.saveIn(request);
        return "redirect:/thanks";
    }

    @GetMapping("/thanks")
    String thanks(Model model) {
        return model.containsAttribute("number") ? "thanks" : "redirect:/";
    }
}
