package com.example.shop.cart;

import java.math.BigDecimal;
import org.springframework.stereotype.Component;

/** The shipping rates. Templates know this bean as the registered object {@code shipping}. */
@Component
public class Shipping {
    private static final BigDecimal RATE = new BigDecimal("4.90");
    private static final BigDecimal FREE_FROM = new BigDecimal("80");

    public BigDecimal freeFrom() {
        return FREE_FROM;
    }

    public BigDecimal cost(BigDecimal subtotal) {
        return subtotal.compareTo(FREE_FROM) >= 0 ? BigDecimal.ZERO : RATE;
    }
}
