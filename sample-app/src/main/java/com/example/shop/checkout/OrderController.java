package com.example.shop.checkout;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.server.ResponseStatusException;

@Controller
class OrderController {
    private final Orders orders;

    OrderController(Orders orders) {
        this.orders = orders;
    }

    /** To anyone but its buyer, an order does not exist. */
    @GetMapping("/orders/{number}")
    String show(@PathVariable long number, HttpServletRequest request, Locale locale, Model model) {
        Order order = Buyer.of(request)
                .flatMap(buyer -> orders.find(buyer, number, locale))
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
        model.addAttribute("order", order);
        return "order";
    }
}
