package com.example.shop.checkout;

import io.github.smarty4j.spring.SmartyView;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.web.PageableDefault;
import org.springframework.http.HttpHeaders;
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

    /** Lists the visitor's own orders, the newest first. */
    @GetMapping("/orders")
    String list(
            @PageableDefault(sort = "number", direction = Sort.Direction.DESC) Pageable page,
            HttpServletRequest request,
            Model model) {
        if (!Orders.canSortBy(page.getSort())) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "Orders cannot be sorted by that.");
        }
        model.addAttribute(
                "orders",
                Buyer.of(request).map(buyer -> orders.list(buyer, page)).orElseGet(() -> Page.empty(page)));
        return "orders";
    }

    /** Sends the rows as the database gives them. The view opens the stream, and closes it even if the visitor leaves. */
    @GetMapping(value = "/orders.csv", produces = "text/csv")
    String export(HttpServletRequest request, HttpServletResponse response, Model model) {
        Supplier<Stream<OrderSummary>> rows =
                () -> Buyer.of(request).map(orders::all).orElseGet(Stream::empty);
        model.addAttribute("orders", rows);
        model.addAttribute(SmartyView.STREAMING_ATTRIBUTE, true);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=orders.csv");
        return "orders.csv";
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
