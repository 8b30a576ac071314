package io.github.smarty4j.tooling.internal.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A block, a function or a declared variable.
 *
 * @param place where its name is written
 * @param extent all of it, body included
 */
public record Symbol(String name, Category category, Target place, TextRange extent, List<Symbol> children) {
    /** Nests the symbols that a template defines, by their extents. */
    static List<Symbol> outline(Path file, List<Occurrence> occurrences) {
        List<Symbol> top = new ArrayList<>();
        for (Symbol symbol : flat(file, occurrences).toList()) {
            List<Symbol> level = top;
            while (!level.isEmpty() && level.get(level.size() - 1).holds(symbol)) {
                level = level.get(level.size() - 1).children;
            }
            level.add(symbol);
        }
        return top;
    }

    static Stream<Symbol> flat(Path file, List<Occurrence> occurrences) {
        return occurrences.stream()
                .filter(occurrence -> occurrence.extent() != null)
                .map(occurrence -> of(file, occurrence));
    }

    private static Symbol of(Path file, Occurrence occurrence) {
        Subject.Named named = (Subject.Named) occurrence.subject();
        return new Symbol(
                (named.category() == Category.VARIABLE ? "$" : "") + named.name(),
                named.category(),
                new Target(file, occurrence.range()),
                Objects.requireNonNull(occurrence.extent()),
                new ArrayList<>());
    }

    private boolean holds(Symbol other) {
        return category != Category.VARIABLE && extent.encloses(other.extent);
    }
}
