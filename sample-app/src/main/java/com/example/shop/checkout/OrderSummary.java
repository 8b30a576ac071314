package com.example.shop.checkout;

import java.math.BigDecimal;

/** A row in the list of a buyer's orders. */
public record OrderSummary(long number, String name, int items, BigDecimal total) {}
