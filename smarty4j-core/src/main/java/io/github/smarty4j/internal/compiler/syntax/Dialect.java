package io.github.smarty4j.internal.compiler.syntax;

import java.util.List;

/**
 * The options that decide how a template is read.
 *
 * @param literals sequences that are text although they begin with the left delimiter
 * @param maxDepth how deep tags and expressions may nest, for the option {@code max_nesting_depth}
 */
public record Dialect(
        String leftDelimiter, String rightDelimiter, boolean autoLiteral, List<String> literals, int maxDepth) {}
