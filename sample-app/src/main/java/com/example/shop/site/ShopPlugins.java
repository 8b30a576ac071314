package com.example.shop.site;

import com.example.shop.cart.Cart;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.spring.SmartyExtension;
import io.github.smarty4j.spring.ViewRequest;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Currency;

/** The shop's own modifiers and tags. Smarty converts their arguments to the declared types. */
@SmartyExtension
class ShopPlugins {
    private static final Currency EURO = Currency.getInstance("EUR");

    /** <code>{$product.price|price}</code> */
    @SmartyModifier
    String price(BigDecimal amount, Context context) {
        NumberFormat format = NumberFormat.getCurrencyInstance(context.locale());
        format.setCurrency(EURO);
        return format.format(amount);
    }

    /** <code>{cart_count}</code> differs for each visitor, so it stays live in a cached page. */
    @SmartyFunction(value = "cart_count", cacheable = false)
    int cartCount(Context context) {
        ViewRequest view = context.attribute(ViewRequest.class);
        return view == null ? 0 : Cart.of(view.request()).count();
    }
}
