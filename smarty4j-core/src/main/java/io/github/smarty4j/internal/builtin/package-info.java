/** The modifiers, tags and PHP functions that every template has, written as an application's plugins are. */
@NullMarked
package io.github.smarty4j.internal.builtin;

import org.jspecify.annotations.NullMarked;
