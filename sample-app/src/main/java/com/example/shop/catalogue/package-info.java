/** The products, and the pages that list and search them. */
@NullMarked
package com.example.shop.catalogue;

import org.jspecify.annotations.NullMarked;
