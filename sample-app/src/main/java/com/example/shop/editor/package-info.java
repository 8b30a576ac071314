/** A page on which a user writes a template, which runs in the sandbox. */
@NullMarked
package com.example.shop.editor;

import org.jspecify.annotations.NullMarked;
