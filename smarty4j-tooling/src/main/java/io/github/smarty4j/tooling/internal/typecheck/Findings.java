package io.github.smarty4j.tooling.internal.typecheck;

import io.github.smarty4j.internal.compiler.tree.Diagnostic;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects what one walk over a template finds. */
final class Findings {
    final List<Finding> list = new ArrayList<>();

    void error(String message, Position at) {
        error(message, null, at);
    }

    void error(String message, @Nullable String nearest, Position at) {
        add(Diagnostic.Severity.ERROR, message, nearest, at, false);
    }

    /** Reports a class, a variable or a key that is missing among all that the check was given. */
    void absence(String message, @Nullable String nearest, Position at) {
        add(Diagnostic.Severity.ERROR, message, nearest, at, true);
    }

    /** Reports what a template may mean, as it does under {@code isset}. Only a misspelling is then an error. */
    void doubt(String message, @Nullable String nearest, Position at) {
        boolean slip = nearest != null;
        add(slip ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING, message, nearest, at, false);
    }

    private void add(
            Diagnostic.Severity severity, String message, @Nullable String nearest, Position at, boolean absence) {
        list.add(new Finding(severity, message + Spelling.hint(nearest), at, nearest, absence));
    }
}
