/** The filters that ship with the engine. Each reads a page once, in linear time. */
@NullMarked
package io.github.smarty4j.internal.builtin.filter;

import org.jspecify.annotations.NullMarked;
