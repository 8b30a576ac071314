package io.github.smarty4j.tooling.internal.editor;

import java.util.List;

/**
 * What may be written at a cursor.
 *
 * @param replaced the part of the name that is typed already
 * @param partial whether more may be proposed once more is typed
 */
public record Proposals(TextRange replaced, List<Proposal> items, boolean partial) {
    static final Proposals NONE = new Proposals(TextRange.TOP, List.of(), false);

    /** A name, with its type or signature if it has one. */
    public record Proposal(String name, Category category, String detail) {}
}
