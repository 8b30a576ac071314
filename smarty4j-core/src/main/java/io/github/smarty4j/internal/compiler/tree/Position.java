package io.github.smarty4j.internal.compiler.tree;

/** A place in a template's source, counted from 1. */
public record Position(int line, int column) {}
