package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Position;

/** The name of the tag being read, and where that name stands. */
record Head(String name, Position at) {}
