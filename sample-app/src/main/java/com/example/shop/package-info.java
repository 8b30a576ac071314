/** A small pottery shop whose pages are Smarty templates. */
@NullMarked
package com.example.shop;

import org.jspecify.annotations.NullMarked;
