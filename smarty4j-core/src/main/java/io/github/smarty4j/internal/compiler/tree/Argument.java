package io.github.smarty4j.internal.compiler.tree;

import org.jspecify.annotations.Nullable;

/** A tag's attribute or a call's argument. One without a name is positional; a flag has the value {@code true}. */
public record Argument(@Nullable String name, Expr value, Position at) {}
