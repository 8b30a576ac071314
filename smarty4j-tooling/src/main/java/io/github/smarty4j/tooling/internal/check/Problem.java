package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.Location;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.text.Invisibles;
import java.util.Comparator;
import java.util.function.UnaryOperator;

/**
 * Something wrong at one place.
 *
 * @param absence whether all that is wrong is that something was not found, which a library or a build could supply
 */
public record Problem(Place place, String message, boolean absence) implements Comparable<Problem> {
    private static final Comparator<Problem> ORDER =
            Comparator.comparing(Problem::place).thenComparing(Problem::message);

    public Problem(Place place, String message) {
        this(place, message, false);
    }

    /** Writes one of an engine's failures on one line, with its template traced back to a file if it can be. */
    public static String describe(Smarty smarty, SmartyException failure, UnaryOperator<String> files) {
        Location at = failure.getLocation();
        if (at == null) {
            return failure.getReason();
        }
        Origin origin = new EngineAccess(smarty, null).templates().find("file:" + at.template(), null, false);
        return origin == null
                ? at + ": " + failure.getReason()
                : of(origin, failure).format(files);
    }

    static Problem of(Origin origin, SmartyException failure) {
        // A failure of the whole file, such as a wrong encoding, is put at its start.
        Location at = failure.getLocation();
        return new Problem(
                at == null ? Place.of(origin, 1, 1) : Place.of(origin, at.line(), at.column()), failure.getReason());
    }

    /** Writes it as a compiler would, with the file spelt by {@code files}. */
    public String format(UnaryOperator<String> files) {
        return place.format(files) + ": " + Invisibles.reveal(message);
    }

    @Override
    public int compareTo(Problem other) {
        return ORDER.compare(this, other);
    }
}
