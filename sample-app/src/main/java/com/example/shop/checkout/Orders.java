package com.example.shop.checkout;

import com.example.shop.cart.Bill;
import com.example.shop.cart.Shipping;
import java.util.Objects;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

@Repository
class Orders {
    private final JdbcClient database;
    private final Shipping shipping;

    Orders(JdbcClient database, Shipping shipping) {
        this.database = database;
        this.shipping = shipping;
    }

    /** Stores an order and returns its number. */
    @Transactional
    long place(CheckoutForm form, Bill bill) {
        KeyHolder key = new GeneratedKeyHolder();
        database.sql("""
                        INSERT INTO purchase (name, email, address, country, delivery_day, payment, shipping)
                        VALUES (?, ?, ?, ?, ?, ?, ?)
                        """)
                .params(form.name(), form.email(), form.address(), String.valueOf(form.country()), form.day())
                .params(String.valueOf(form.payment()), shipping.cost(bill.getSubtotal()))
                .update(key);
        long number = Objects.requireNonNull(key.getKey()).longValue();
        for (Bill.Line line : bill.lines()) {
            database.sql("INSERT INTO purchase_line (purchase, slug, quantity, price) VALUES (?, ?, ?, ?)")
                    .params(
                            number,
                            line.product().slug(),
                            line.quantity(),
                            line.product().price())
                    .update();
        }
        return number;
    }
}
