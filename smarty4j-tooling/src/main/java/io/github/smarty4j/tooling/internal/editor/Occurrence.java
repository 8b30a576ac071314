package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.tooling.internal.types.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * One place where a name is written.
 *
 * @param defines whether it declares, assigns or defines its subject
 * @param extent the whole definition, if it is one for an outline
 * @param type what a variable or a member holds there
 */
record Occurrence(
        Subject subject,
        TextRange range,
        boolean defines,
        @Nullable TextRange extent,
        ValueType type) {}
