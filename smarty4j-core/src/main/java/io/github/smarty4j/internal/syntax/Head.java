package io.github.smarty4j.internal.syntax;

import io.github.smarty4j.internal.tree.Position;

/** The name of the tag being read, and where that name stands. */
record Head(String name, Position at) {}
