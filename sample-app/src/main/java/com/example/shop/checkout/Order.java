package com.example.shop.checkout;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stored order, with the prices of the day on which it was placed. */
public record Order(
        long number, String name, String address, @Nullable LocalDate day, BigDecimal shipping, List<Line> lines) {

    public record Line(String name, int quantity, BigDecimal price) {

        public BigDecimal getTotal() {
            return price.multiply(BigDecimal.valueOf(quantity));
        }
    }

    public BigDecimal getSubtotal() {
        return lines.stream().map(Line::getTotal).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
