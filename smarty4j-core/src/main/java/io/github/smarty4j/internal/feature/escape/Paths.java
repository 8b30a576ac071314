package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.feature.escape.state.FixedState;
import io.github.smarty4j.internal.feature.escape.state.State;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The states in which a template can be at one point, each with the conditions that are known to lead to it. So a tag
 * that one {@code {if}} opens can be closed by a later one with the same condition.
 *
 * @param fork the tag at which the ways parted
 */
record Paths(
        Map<State, Map<String, Boolean>> facts, @Nullable Position fork) {
    static final Paths NONE = new Paths(Map.of(), null);

    private static final int MOST = 64;

    static Paths of(Collection<State> states) {
        Map<State, Map<String, Boolean>> facts = new LinkedHashMap<>();
        for (State state : states) {
            facts.put(state, Map.of());
        }
        return new Paths(facts, null);
    }

    Set<State> states() {
        return facts.keySet();
    }

    boolean all(Predicate<State> test) {
        return !facts.isEmpty() && states().stream().allMatch(test);
    }

    Paths after(String text) {
        return then(state -> List.of(state.after(text)));
    }

    Paths afterValue() {
        return then(State::afterValue);
    }

    Paths then(Function<State, ? extends Collection<State>> step) {
        Map<State, Map<String, Boolean>> next = new LinkedHashMap<>();
        facts.forEach((state, known) -> {
            for (State reached : step.apply(state)) {
                next.merge(reached, known, Paths::common);
            }
        });
        return bounded(next, fork);
    }

    /** Joins the ways through a tag. */
    Paths or(Paths other, Position tag) {
        if (facts.isEmpty() || other.facts.isEmpty()) {
            return facts.isEmpty() ? other : this;
        }
        Map<State, Map<String, Boolean>> both = new LinkedHashMap<>(facts);
        other.facts.forEach((state, known) -> both.merge(state, known, Paths::common));
        boolean parted = both.size() > 1 && escaper() != null && other.escaper() != null && !isSameAs(other);
        Position earlier = fork != null ? fork : other.fork;
        return bounded(both, parted || earlier == null ? tag : earlier);
    }

    private boolean isSameAs(Paths other) {
        return Objects.equals(escaper(), other.escaper());
    }

    private static Paths bounded(Map<State, Map<String, Boolean>> facts, @Nullable Position fork) {
        boolean lost = facts.size() > MOST || facts.containsKey(FixedState.LOST);
        return new Paths(lost ? Map.of(FixedState.LOST, Map.of()) : facts, facts.size() > 1 ? fork : null);
    }

    private static Map<String, Boolean> common(Map<String, Boolean> one, Map<String, Boolean> other) {
        Map<String, Boolean> both = new HashMap<>(one);
        both.entrySet().retainAll(other.entrySet());
        return both;
    }

    /** Keeps the ways on which a condition can have a value. Code that seems unreachable is escaped all the same. */
    Paths assuming(@Nullable String condition, boolean value) {
        if (condition == null) {
            return this;
        }
        Map<State, Map<String, Boolean>> kept = new LinkedHashMap<>();
        facts.forEach((state, known) -> {
            if (known.getOrDefault(condition, value) == value) {
                Map<String, Boolean> more = new HashMap<>(known);
                more.put(condition, value);
                kept.put(state, more);
            }
        });
        return kept.isEmpty() ? this : new Paths(kept, fork);
    }

    /** Forgets the conditions whose text has a part, since they may have changed. */
    Paths forgetting(String part) {
        Map<State, Map<String, Boolean>> kept = new LinkedHashMap<>();
        facts.forEach((state, known) -> {
            Map<String, Boolean> rest = new HashMap<>(known);
            rest.keySet().removeIf(condition -> condition.contains(part));
            kept.put(state, rest);
        });
        return new Paths(kept, fork);
    }

    /** The escaper that is right on every way, or null if there is none. */
    @Nullable
    Escaper escaper() {
        Escaper joined = null;
        for (State state : states()) {
            joined = joined == null ? state.escaper() : joined.join(state.escaper());
            if (joined == null || state.innermost().equals(FixedState.LOST)) {
                return null;
            }
        }
        return joined == null ? Escaper.of(Spot.NOTHING) : joined;
    }

    /** Like {@link #escaper}, but where the ways disagree a value prints nothing. */
    Escaper escaperOrNothing() {
        return Objects.requireNonNullElse(escaper(), Escaper.of(Spot.NOTHING));
    }

    boolean isText() {
        Escaper escaper = escaper();
        return escaper != null && (escaper.isText() || escaper.equals(Escaper.of(Spot.FIRST_LINE)));
    }

    static String describe(Collection<State> states) {
        return states.stream()
                .map(state -> state.escaper().description())
                .distinct()
                .collect(Collectors.joining(" or in "));
    }
}
