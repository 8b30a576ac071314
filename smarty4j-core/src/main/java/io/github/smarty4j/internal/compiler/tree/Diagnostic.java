package io.github.smarty4j.internal.compiler.tree;

import org.jspecify.annotations.Nullable;

/**
 * Something wrong in a template.
 *
 * @param unknownName if all that is wrong is that nothing is registered under a name, that name
 */
public record Diagnostic(
        Severity severity,
        String message,
        Position at,
        @Nullable String unknownName) {

    /** How sure it is that a render fails. */
    public enum Severity {
        /** The template does not compile. */
        ERROR,
        /** It compiles, and may fail or mislead when it runs. */
        WARNING
    }
}
