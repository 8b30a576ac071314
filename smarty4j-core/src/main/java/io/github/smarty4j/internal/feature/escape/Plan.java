package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.compiler.pass.Placement;
import io.github.smarty4j.internal.compiler.tree.Diagnostic;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Parts;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the pass has decided for one tree, by the carets of its tags. */
final class Plan implements Placement {
    final Map<Integer, ValuePrinter> printers = new HashMap<>();
    final Map<Integer, BodySite> sites = new HashMap<>();
    final Map<Integer, Part> parts = new HashMap<>();
    final Set<Integer> markupCaptures = new HashSet<>();

    /** The faults of the body that is being followed, and those of all bodies. */
    final Map<Integer, Diagnostic> faults = new TreeMap<>();

    final Map<Integer, Diagnostic> reported = new TreeMap<>();

    private final boolean escapes;
    private final int root;
    private final @Nullable Versions versions;

    /** Starts the plan for the body with the id {@code root}. A tree that will not run has no versions. */
    Plan(boolean escapes, int root, @Nullable Versions versions) {
        this.escapes = escapes;
        this.root = root;
        this.versions = versions;
    }

    @Override
    public boolean escapes() {
        return escapes;
    }

    @Override
    public boolean isPart() {
        return root != Part.WHOLE;
    }

    @Override
    public @Nullable ValuePrinter printer(Position tag) {
        return printers.get(tag.caret());
    }

    @Override
    public Parts.@Nullable Place place(Position tag) {
        return sites.get(tag.caret());
    }

    @Override
    public boolean givesMarkup(Position capture) {
        return markupCaptures.contains(capture.caret());
    }

    @Override
    public Parts parts(CompiledTemplate unit, Map<Integer, Position> bodies) {
        @Nullable Part[] bySection = new Part[bodies.keySet().stream().reduce(0, Math::max) + 1];
        bySection[0] = parts.get(root);
        bodies.forEach((section, tag) -> bySection[section] = parts.get(tag.caret()));
        return Objects.requireNonNull(versions).adopt(unit, bySection, escapes);
    }
}
