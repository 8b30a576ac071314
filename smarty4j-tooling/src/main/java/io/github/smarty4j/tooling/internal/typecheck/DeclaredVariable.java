package io.github.smarty4j.tooling.internal.typecheck;

import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.tooling.internal.types.ValueType;

/**
 * A variable that a template or a template function declares.
 *
 * @param required whether a caller must give it
 * @param local whether the template assigns it before it reads it, so that no caller has to do with it
 * @param at its name in the comment, or the type of a {@code @model}
 */
public record DeclaredVariable(String name, ValueType type, boolean required, boolean local, Position at) {}
