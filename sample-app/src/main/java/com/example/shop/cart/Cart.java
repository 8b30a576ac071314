package com.example.shop.cart;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.springframework.web.util.WebUtils;

/**
 * Quantities by product. It is immutable, and gets a session only when something is put in it.
 *
 * @param id new with each change, so that a checkout can name the cart that it showed
 */
public record Cart(UUID id, Map<String, Integer> quantities) implements Serializable {
    public static final Cart EMPTY = new Cart(new UUID(0, 0), Map.of());

    private static final String ATTRIBUTE = "cart";
    private static final int MAX_QUANTITY = 99;

    public static Cart of(HttpServletRequest request) {
        return WebUtils.getSessionAttribute(request, ATTRIBUTE) instanceof Cart cart ? cart : EMPTY;
    }

    /** Changes the visitor's cart, one request at a time. */
    public static void update(HttpServletRequest request, UnaryOperator<Cart> change) {
        HttpSession session = request.getSession();
        synchronized (WebUtils.getSessionMutex(session)) {
            session.setAttribute(ATTRIBUTE, change.apply(of(request)));
        }
    }

    public int count() {
        return quantities.values().stream().mapToInt(Integer::intValue).sum();
    }

    Cart plus(String slug, int quantity) {
        Map<String, Integer> changed = new LinkedHashMap<>(quantities);
        changed.merge(slug, Math.max(1, Math.min(quantity, MAX_QUANTITY)), (a, b) -> Math.min(a + b, MAX_QUANTITY));
        return new Cart(UUID.randomUUID(), Collections.unmodifiableMap(changed));
    }

    Cart without(String slug) {
        Map<String, Integer> changed = new LinkedHashMap<>(quantities);
        changed.remove(slug);
        return new Cart(UUID.randomUUID(), Collections.unmodifiableMap(changed));
    }
}
