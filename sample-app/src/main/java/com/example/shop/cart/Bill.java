package com.example.shop.cart;

import com.example.shop.catalogue.Catalogue;
import com.example.shop.catalogue.Product;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** A cart's products with their prices. */
public record Bill(UUID cart, List<Line> lines) {

    public record Line(Product product, int quantity) {

        public BigDecimal getTotal() {
            return product.price().multiply(BigDecimal.valueOf(quantity));
        }
    }

    public static Bill of(Cart cart, Catalogue catalogue, Locale locale) {
        List<Line> lines = new ArrayList<>();
        cart.quantities()
                .forEach((slug, quantity) ->
                        catalogue.find(slug, locale).ifPresent(product -> lines.add(new Line(product, quantity))));
        return new Bill(cart.id(), List.copyOf(lines));
    }

    public BigDecimal getSubtotal() {
        return lines.stream().map(Line::getTotal).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
