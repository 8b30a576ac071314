package io.github.smarty4j.tooling.internal.typecheck;

import io.github.smarty4j.internal.compiler.tree.Diagnostic;
import io.github.smarty4j.internal.compiler.tree.Position;
import org.jspecify.annotations.Nullable;

/**
 * Something that the types show to be wrong.
 *
 * @param severity a warning is for what may be meant, and fails no build
 * @param at its extent is the name or the value at fault
 * @param nearest the name that was probably meant, which the message mentions too
 * @param absence whether it is only that a name was not found, which a library or a build could supply
 */
public record Finding(
        Diagnostic.Severity severity,
        String message,
        Position at,
        @Nullable String nearest,
        boolean absence) {}
