/** What a visitor is about to buy, and what it costs to send. */
@NullMarked
package com.example.shop.cart;

import org.jspecify.annotations.NullMarked;
