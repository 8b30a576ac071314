package com.example.shop.checkout;

import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.util.Optional;
import java.util.UUID;
import org.springframework.web.util.WebUtils;

/** Who placed an order. The shop has no customer accounts, so a buyer is known for as long as their session lasts. */
record Buyer(UUID id) implements Serializable {
    private static final String ATTRIBUTE = "buyer";

    static Optional<Buyer> of(HttpServletRequest request) {
        return Optional.ofNullable((Buyer) WebUtils.getSessionAttribute(request, ATTRIBUTE));
    }

    static Buyer register(HttpServletRequest request) {
        Buyer buyer = of(request).orElseGet(() -> new Buyer(UUID.randomUUID()));
        WebUtils.setSessionAttribute(request, ATTRIBUTE, buyer);
        return buyer;
    }
}
