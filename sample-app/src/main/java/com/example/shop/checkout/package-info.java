/** The checkout form, and the orders that it makes. */
@NullMarked
package com.example.shop.checkout;

import org.jspecify.annotations.NullMarked;
