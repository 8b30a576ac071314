package io.github.smarty4j.internal.compiler.tree;

import io.github.smarty4j.Location;
import io.github.smarty4j.TemplateSyntaxException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The one list to which all stages of a compilation report. A stage reports, and goes on as well as it can. */
public final class Diagnostics {
    private final SourceText source;
    private final boolean throwsFirst;
    private final List<Diagnostic> found = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final List<Position> broken = new ArrayList<>();

    private Diagnostics(SourceText source, boolean throwsFirst) {
        this.source = source;
        this.throwsFirst = throwsFirst;
    }

    /** For a render: the first error is thrown as it is reported, so no broken tree is ever compiled further. */
    public static Diagnostics throwing(SourceText source) {
        return new Diagnostics(source, true);
    }

    /** For a tool: nothing is thrown. */
    public static Diagnostics collecting(SourceText source) {
        return new Diagnostics(source, false);
    }

    public SourceText source() {
        return source;
    }

    /** What has been reported, in that order. A render would throw the first error. */
    public List<Diagnostic> list() {
        return List.copyOf(found);
    }

    public void error(String message, Position at) {
        unknown(null, message, at);
    }

    /** Reports a failure that has its own place, somewhere within a node. */
    public void error(TemplateSyntaxException failure, Position within) {
        Location place = failure.getLocation();
        if (throwsFirst) {
            throw failure;
        } else if (place == null || !place.template().equals(source.name())) {
            error(place == null ? failure.getReason() : place + ": " + failure.getReason(), within);
        } else {
            int caret = source.lineStart(place.line()) + place.column() - 1;
            error(failure.getReason(), new Position(place.line(), place.column(), caret, within.start(), within.end()));
        }
    }

    /** Reports a name without which the template does not compile. */
    public void unknown(@Nullable String name, String message, Position at) {
        if (throwsFirst) {
            throw source.error(message, at);
        }
        add(new Diagnostic(Diagnostic.Severity.ERROR, message, at, name));
    }

    public void warning(@Nullable String unknownName, String message, Position at) {
        if (!throwsFirst) {
            add(new Diagnostic(Diagnostic.Severity.WARNING, message, at, unknownName));
        }
    }

    /** Notes a tag that could not be read. Whatever else seems wrong with it may be no more than an echo of that. */
    public void markBroken(Position tag) {
        broken.add(tag);
    }

    public boolean isInBrokenTag(Position at) {
        for (Position tag : broken) {
            if (tag.start() <= at.caret() && at.caret() <= tag.end()) {
                return true;
            }
        }
        return false;
    }

    /** A pass may copy a node, and its fault with it. */
    private void add(Diagnostic diagnostic) {
        if (!isInBrokenTag(diagnostic.at()) && seen.add(diagnostic.at().caret() + ":" + diagnostic.message())) {
            found.add(diagnostic);
        }
    }
}
