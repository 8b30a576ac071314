package com.example.shop.checkout;

import com.example.shop.cart.Bill;
import com.example.shop.cart.Shipping;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

@Repository
class Orders {
    /** What the list can be sorted by. A request's own text never becomes a part of the query. */
    private static final Map<String, String> COLUMNS =
            Map.of("number", "number", "name", "LOWER(name)", "items", "items", "total", "total");

    private static final String SUMMARIES = """
            SELECT number, name, SUM(quantity) AS items, SUM(quantity * price) + shipping AS total
            FROM purchase JOIN purchase_line ON purchase = number
            WHERE buyer = ?
            GROUP BY number, name, shipping
            """;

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

    static boolean canSortBy(Sort sort) {
        return sort.stream().allMatch(order -> COLUMNS.containsKey(order.getProperty()));
    }

    /** One page of a buyer's orders. Those that sort alike keep one order, so none is missed between two pages. */
    @Transactional(readOnly = true)
    Page<OrderSummary> list(Buyer buyer, Pageable page) {
        String order = page.getSort().stream()
                .map(by -> COLUMNS.get(by.getProperty()) + (by.isAscending() ? " ASC, " : " DESC, "))
                .collect(Collectors.joining("", "ORDER BY ", "number DESC"));
        List<OrderSummary> rows = database.sql(SUMMARIES + order + " LIMIT ? OFFSET ?")
                .params(buyer.id(), page.getPageSize(), page.getOffset())
                .query(OrderSummary.class)
                .list();
        long all = database.sql("SELECT COUNT(*) FROM purchase WHERE buyer = ?")
                .param(buyer.id())
                .query(Long.class)
                .single();
        return new PageImpl<>(rows, page, all);
    }

    /** All of a buyer's orders, the newest first. The stream holds a connection until it is closed. */
    Stream<OrderSummary> all(Buyer buyer) {
        return database.sql(SUMMARIES + "ORDER BY number DESC").param(buyer.id()).query(OrderSummary.class).stream();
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
