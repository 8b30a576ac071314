package com.example.shop.catalogue;

import java.math.BigDecimal;

/** A product, with its name and description in one language. Templates read it as {@code $product.name}. */
public record Product(String slug, String shape, String glaze, BigDecimal price, String name, String description) {}
