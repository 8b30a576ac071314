package io.github.smarty4j.internal.php;

/**
 * The key in {@code $a[true]} or {@code $a[false]}. Smarty takes the word for a section that never ran, so the key is
 * null to everything but a Java map that holds the Boolean.
 */
public record BareFlag(boolean value) {}
