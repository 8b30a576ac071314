package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.source.Origin;
import java.util.Comparator;
import java.util.function.UnaryOperator;

/**
 * A place in a file.
 *
 * @param file an absolute path with forward slashes, or a {@code classpath:} location
 */
public record Place(String file, int line, int column) implements Comparable<Place> {
    private static final Comparator<Place> ORDER =
            Comparator.comparing(Place::file).thenComparingInt(Place::line).thenComparingInt(Place::column);

    static Place of(Origin origin, Position at) {
        return of(origin, at.line(), at.column());
    }

    static Place of(Origin origin, int line, int column) {
        return new Place(fileOf(origin), line, column);
    }

    public static String fileOf(Origin origin) {
        String name = origin.name();
        return origin.directory() + "/" + name.substring(name.lastIndexOf('/') + 1);
    }

    /** Writes it as editors and terminals link it, with the file spelt by {@code files}. */
    public String format(UnaryOperator<String> files) {
        return files.apply(file) + ":" + line + ":" + column;
    }

    @Override
    public int compareTo(Place other) {
        return ORDER.compare(this, other);
    }
}
