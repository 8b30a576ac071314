package com.example.shop.checkout;

import com.example.shop.cart.Bill;
import com.example.shop.cart.Cart;
import com.example.shop.catalogue.Catalogue;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.util.WebUtils;

@Controller
class CheckoutController {
    private final Catalogue catalogue;
    private final Orders orders;

    CheckoutController(Catalogue catalogue, Orders orders) {
        this.catalogue = catalogue;
        this.orders = orders;
    }

    @GetMapping("/checkout")
    String show(HttpServletRequest request, Locale locale, Model model) {
        Bill bill = Bill.of(Cart.of(request), catalogue, locale);
        model.addAttribute("bill", bill).addAttribute("checkout", CheckoutForm.BLANK);
        return bill.lines().isEmpty() ? "redirect:/cart" : "checkout";
    }

    /** Orders the cart only if it is still what the page showed, which {@code cart} and {@code subtotal} tell. */
    @PostMapping("/checkout")
    String submit(
            @Valid @ModelAttribute("checkout") CheckoutForm form,
            BindingResult result,
            @RequestParam(required = false) @Nullable UUID cart,
            @RequestParam(defaultValue = "0") BigDecimal subtotal,
            HttpServletRequest request,
            Locale locale,
            Model model,
            RedirectAttributes redirect) {
        // The second request of a double click waits here, and then finds the order of the first.
        synchronized (WebUtils.getSessionMutex(request.getSession())) {
            Buyer buyer = Buyer.register(request);
            Optional<Long> placed = Optional.ofNullable(cart).flatMap(id -> orders.numberOf(buyer, id));
            if (placed.isPresent()) {
                return confirm(placed.get(), redirect);
            }
            Bill bill = Bill.of(Cart.of(request), catalogue, locale);
            if (bill.lines().isEmpty()) {
                return "redirect:/cart";
            }
            if (!bill.cart().equals(cart) || bill.getSubtotal().compareTo(subtotal) != 0) {
                result.reject("cartChanged");
            }
            if (!result.hasFieldErrors() && form.isCashAbroad()) {
                result.reject("cashAbroad");
            }
            if (result.hasErrors()) {
                model.addAttribute("bill", bill);
                return "checkout";
            }
            long number = orders.place(buyer, form, bill);
            Cart.update(request, ordered -> Cart.EMPTY);
            return confirm(number, redirect);
        }
    }

    private static String confirm(long number, RedirectAttributes redirect) {
        redirect.addAttribute("number", number);
        return "redirect:/orders/{number}";
    }
}
