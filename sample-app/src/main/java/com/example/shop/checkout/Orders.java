package com.example.shop.checkout;

import com.example.shop.cart.Bill;
import com.example.shop.cart.Shipping;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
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
    long place(Buyer buyer, CheckoutForm form, Bill bill) {
        KeyHolder key = new GeneratedKeyHolder();
        database.sql("""
                        INSERT INTO purchase (buyer, cart, name, email, address, country, delivery_day, payment, shipping)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
                        """)
                .params(buyer.id(), bill.cart())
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

    /** The number of the order that a cart has become, if it has. */
    Optional<Long> numberOf(Buyer buyer, UUID cart) {
        return database.sql("SELECT number FROM purchase WHERE buyer = ? AND cart = ?")
                .params(buyer.id(), cart)
                .query(Long.class)
                .optional();
    }

    /** It is one transaction, so that the order and its lines share a connection. */
    @Transactional(readOnly = true)
    Optional<Order> find(Buyer buyer, long number, Locale locale) {
        return database.sql("SELECT name, address, delivery_day, shipping FROM purchase WHERE buyer = ? AND number = ?")
                .params(buyer.id(), number)
                .query((row, index) -> new Order(
                        number,
                        row.getString("name"),
                        row.getString("address"),
                        row.getObject("delivery_day", LocalDate.class),
                        row.getBigDecimal("shipping"),
                        lines(number, locale)))
                .optional();
    }

    private List<Order.Line> lines(long number, Locale locale) {
        return database.sql("""
                        SELECT name, quantity, price
                        FROM purchase_line l JOIN product_text t ON t.slug = l.slug
                        WHERE purchase = ? AND language = ?
                        ORDER BY name
                        """)
                .params(number, locale.getLanguage())
                .query(Order.Line.class)
                .list();
    }
}
