package io.github.smarty4j.internal.runtime;

/**
 * What is fixed about one {@code {block}} tag.
 *
 * @param body its section
 * @param callsChild whether it prints {@code $smarty.block.child}, and so wraps what overrides it
 */
public record BlockSite(int body, boolean append, boolean prepend, boolean hide, boolean callsChild) {}
