package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.feature.escape.state.State;
import io.github.smarty4j.internal.source.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds out where an include or a function leaves the page, by following its source, since one template may open a tag
 * that another closes. It also bounds the work of one compilation.
 */
final class Foresight {
    private static final int DEEPEST = 8;
    private static final int MOST_READS = 256;
    private static final long LEAST_WORK = 4_000_000;
    private static final int WORK_PER_CHAR = 32;

    final ContextualEscaping escaping;
    final @Nullable Audit audit;

    private final Map<Origin, Document> documents = new HashMap<>();
    private final Map<List<Object>, Set<State>> ends = new HashMap<>();
    private long work = LEAST_WORK;
    private int depth;

    Foresight(ContextualEscaping escaping, @Nullable Audit audit) {
        this.escaping = escaping;
        this.audit = audit;
    }

    /** A plan for a tree that will not run. */
    static Plan scratchPlan(boolean escapes) {
        return new Plan(escapes, Part.WHOLE, null);
    }

    void allowFor(Document document) {
        work += (long) WORK_PER_CHAR * document.source().text().length();
    }

    boolean spend(int amount) {
        work -= amount;
        return work >= 0;
    }

    /** Returns the states in which a template ends, or none if that is not known. */
    Set<State> template(String name, Origin from, boolean extending, Set<State> start) {
        try {
            Origin origin = escaping.stages().find(name, from, extending);
            if (origin == null || (documents.size() >= MOST_READS && !documents.containsKey(origin))) {
                return Set.of();
            }
            Document document = documents.get(origin);
            if (document == null) {
                document = escaping.stages().read(origin, audit != null || escaping.covers(origin));
                documents.put(origin, document);
                allowFor(document);
            }
            return body(origin, document, Part.WHOLE, start);
        } catch (SmartyException reportedIfItIsIncluded) {
            return Set.of();
        }
    }

    /** Returns the states in which a body ends, or none if that is not known, as when it calls itself. */
    Set<State> body(Origin origin, Document document, int id, Set<State> start) {
        List<Object> key = List.of(origin, id, Set.copyOf(start));
        Set<State> known = depth == DEEPEST ? Set.of() : ends.putIfAbsent(key, Set.of());
        if (known != null) {
            return known;
        }
        Plan plan = scratchPlan(audit != null || escaping.covers(origin));
        depth++;
        try {
            new PlacePass(this, origin, document, plan).apply(id, start);
        } finally {
            depth--;
        }
        Set<State> found = Objects.requireNonNull(plan.parts.get(id)).ends();
        ends.put(key, found);
        return found;
    }
}
