package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.text.Spelling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds cycles of {@code {extends}}, and blocks of a child that nothing will print. It reports only what is certain. */
final class Overrides {
    private final Function<Origin, Findings> templates;
    private final Predicate<String> shownAnywhere;

    Overrides(Function<Origin, Findings> templates, Predicate<String> shownAnywhere) {
        this.templates = templates;
        this.shownAnywhere = shownAnywhere;
    }

    void check(Findings child, Consumer<Problem> errors) {
        for (Map.Entry<Origin, Place> parent : child.parents.entrySet()) {
            if (reach(parent.getKey(), false).contains(child.origin)) {
                errors.accept(new Problem(
                        parent.getValue(),
                        "this template is its own ancestor, through '"
                                + parent.getKey().name() + "'"));
                return;
            }
        }
        if (child.parents.isEmpty() || child.outerBlocks.isEmpty()) {
            return;
        }
        Set<String> targets = new HashSet<>();
        boolean computed = false;
        for (Origin origin : reach(child.origin, true)) {
            Findings findings = findings(origin);
            if (findings.incomplete) {
                return;
            }
            computed |= findings.computesNames;
            targets.addAll(findings.shownBlocks());
        }
        for (Findings.Mention block : child.outerBlocks) {
            // A computed include may bring in any template's blocks.
            if (!targets.contains(block.name()) && !(computed && shownAnywhere.test(block.name()))) {
                String message = "block '" + block.name() + "' overrides nothing, so it is never printed";
                errors.accept(new Problem(block.place(), message + Spelling.hint(block.name(), targets)));
            }
        }
    }

    /** A template with its ancestors and, if asked, all that any of them includes. */
    Set<Origin> reach(Origin start, boolean throughIncludes) {
        Set<Origin> reached = new LinkedHashSet<>();
        Deque<Origin> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            Origin origin = waiting.pop();
            if (reached.add(origin)) {
                waiting.addAll(findings(origin).parents.keySet());
                waiting.addAll(throughIncludes ? findings(origin).includes : List.of());
            }
        }
        return reached;
    }

    private Findings findings(Origin origin) {
        return templates.apply(origin);
    }
}
