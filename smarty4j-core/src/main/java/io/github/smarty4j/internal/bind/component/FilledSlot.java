package io.github.smarty4j.internal.bind.component;

/**
 * A slot that a call fills.
 *
 * @param values how many of the values that the component hands over it gives names to
 */
public record FilledSlot(String name, int values) {}
