package com.example.shop.cart;

import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.web.util.WebUtils;

/** Quantities by product. It is immutable, and gets a session only when something is put in it. */
public record Cart(Map<String, Integer> quantities) implements Serializable {
    public static final Cart EMPTY = new Cart(Map.of());

    private static final String ATTRIBUTE = "cart";
    private static final int MAX_QUANTITY = 99;

    public static Cart of(HttpServletRequest request) {
        return WebUtils.getSessionAttribute(request, ATTRIBUTE) instanceof Cart cart ? cart : EMPTY;
    }

    public void saveIn(HttpServletRequest request) {
        request.getSession().setAttribute(ATTRIBUTE, this);
    }

    public int count() {
        return quantities.values().stream().mapToInt(Integer::intValue).sum();
    }

    Cart plus(String slug, int quantity) {
        Map<String, Integer> changed = new LinkedHashMap<>(quantities);
        changed.merge(slug, Math.max(1, Math.min(quantity, MAX_QUANTITY)), (a, b) -> Math.min(a + b, MAX_QUANTITY));
        return new Cart(Collections.unmodifiableMap(changed));
    }

    Cart without(String slug) {
        Map<String, Integer> changed = new LinkedHashMap<>(quantities);
        changed.remove(slug);
        return new Cart(Collections.unmodifiableMap(changed));
    }
}
